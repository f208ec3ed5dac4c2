import { platform } from "@reelpass/client/platform.ts";
import { markRead, readActivity, readUnreadActivity } from "@reelpass/client/store/activity.ts";
import { markReceivedSeen } from "@reelpass/client/store/received.ts";
import { serverNow, updateSession } from "@reelpass/client/store/session.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { useLiveQuery } from "dexie-react-hooks";
import { type ReactNode, useState } from "react";
import { groupInbox, type InboxLine } from "../inbox/group-activity.ts";
import { InboxRow } from "../inbox/inbox-row.tsx";
import { ReceivedSection } from "../inbox/received-section.tsx";
import { Button } from "../kit/button.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { MenuToggle, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { SearchButton } from "../search/search.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import "./list-page.css";

const PAGE_SIZE = 50;
/** How much activity is read for each line that is shown. */
const ITEMS_PER_LINE = 30;

async function readInbox(teamId: string, limit: number) {
  const [recent, unread] = await Promise.all([
    readActivity(teamId, limit * ITEMS_PER_LINE),
    readUnreadActivity(teamId),
  ]);
  const lines = groupInbox(recent, unread);
  const hasMore = lines.unread.length + lines.read.length > limit || recent.length === limit * ITEMS_PER_LINE;
  return { ...lines, hasMore };
}

interface SectionProps {
  title: string;
  lines: InboxLine[];
  isUnread: boolean;
  /** An action beside the title. */
  children?: ReactNode;
}

function InboxSection({ title, lines, isUnread, children }: SectionProps) {
  return (
    lines.length > 0 && (
      <section className="list-section">
        <div className="row">
          <h2 className="list-heading grow">{title}</h2>
          {children}
        </div>
        <ul className="plain-list list-card" aria-label={title}>
          {lines.map((line) => (
            <InboxRow key={line.items.at(-1)?.id} line={line} isUnread={isUnread} />
          ))}
        </ul>
      </section>
    )
  );
}

/** The Inbox. */
export function ActivityPage() {
  const { session, team } = useWorkspace();
  const [limit, setLimit] = useState(PAGE_SIZE);
  const inbox = useLiveQuery(() => readInbox(team.id, limit), [team.id, limit]);
  const { unread = [], read = [] } = inbox ?? {};
  const batches = team.received?.batches ?? [];
  const { run, error } = useAction();
  const { allowNotifications } = platform();

  async function setNotifying(isOn: boolean): Promise<void> {
    if (isOn && !(await allowNotifications?.())) {
      throw new Error("The browser is blocking notifications. Allow them in its settings for this site.");
    }
    await updateSession({ notifiedUpTo: isOn ? await serverNow() : undefined });
  }

  async function markAllRead(): Promise<void> {
    await markRead([...new Set(unread.map(({ latest }) => latest.videoId))]);
    await (batches[0] && markReceivedSeen(team.id, batches[0].at));
  }

  return (
    <div className="list-page">
      <PageHeader title="Inbox">
        <SearchButton />
        {allowNotifications && (
          <MoreMenu label="Inbox options">
            <MenuToggle
              icon="bell"
              isOn={session.notifiedUpTo !== undefined}
              onToggle={(isOn) => run(() => setNotifying(isOn))}
            >
              Notify me on this device
            </MenuToggle>
          </MoreMenu>
        )}
      </PageHeader>
      {error}
      {!inbox && <progress aria-label="Loading" />}
      {inbox && unread.length + read.length + batches.length === 0 && (
        <EmptyState
          icon="inbox"
          title="Nothing yet"
          hint="Share a video. Its first views, comments and approvals arrive here."
        >
          <a className="button" href={routeHash({ page: "videos" })}>
            See all videos
          </a>
        </EmptyState>
      )}
      <ReceivedSection batches={batches} />
      <InboxSection title="New" lines={unread.slice(0, limit)} isUnread>
        <Button className="quiet" icon="check" onClick={() => run(markAllRead)}>
          Mark all as read
        </Button>
      </InboxSection>
      <InboxSection
        title="Earlier"
        lines={read.slice(0, Math.max(0, limit - unread.length))}
        isUnread={false}
      />
      {inbox?.hasMore && (
        <Button className="list-more" onClick={() => setLimit(limit + PAGE_SIZE)}>
          Show older
        </Button>
      )}
    </div>
  );
}
