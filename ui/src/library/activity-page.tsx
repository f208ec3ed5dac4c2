import { platform } from "@reelpass/client/platform.ts";
import { markRead, readActivity } from "@reelpass/client/store/activity.ts";
import { serverNow, updateSession } from "@reelpass/client/store/session.ts";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Checkbox } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useTeamUnread } from "../workspace/use-unread.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import "./activity-page.css";

const PAGE_SIZE = 100;

function NotificationSwitch() {
  const { session } = useWorkspace();
  const { run, error } = useAction();
  const { allowNotifications } = platform();
  const isOn = session.notifiedUpTo !== undefined;

  async function toggle(): Promise<void> {
    if (!isOn && !(await allowNotifications?.())) {
      throw new Error("The browser is blocking notifications. Allow them in its settings for this site.");
    }
    await updateSession({ notifiedUpTo: isOn ? undefined : await serverNow() });
  }

  return (
    allowNotifications && (
      <>
        <Checkbox checked={isOn} onToggle={() => run(toggle)}>
          Notify me on this device
        </Checkbox>
        {error}
      </>
    )
  );
}

export function ActivityPage() {
  const teamId = useWorkspace().team.id;
  const [limit, setLimit] = useState(PAGE_SIZE);
  const items = useLiveQuery(() => readActivity(teamId, limit), [teamId, limit]);
  const unread = useTeamUnread(teamId);
  const unreadIds = new Set(unread.map(({ id }) => id));
  return (
    <main className="page narrow stack">
      <div className="row wrap">
        <h1 className="grow">Activity</h1>
        {unread.length > 0 && (
          <Button onClick={() => markRead(unread.map(({ videoId }) => videoId))}>Mark all as read</Button>
        )}
      </div>
      <NotificationSwitch />
      {items?.length === 0 && (
        <p className="card muted">Nothing yet. First views, comments and verdicts appear here.</p>
      )}
      {items && items.length > 0 && (
        <ul className="card plain-list divided activity" aria-label="Activity">
          {items.map(({ id, text, quote, at, hash }) => (
            <li key={id}>
              <a href={hash}>
                <span className="row">
                  <span className="grow">{text}</span>
                  {unreadIds.has(id) && <span className="tag accent">New</span>}
                </span>
                {quote && <bdi className="activity-quote">{quote}</bdi>}
                <span className="muted small">{formatInstant(at)}</span>
              </a>
            </li>
          ))}
        </ul>
      )}
      {items?.length === limit && <Button onClick={() => setLimit(limit + PAGE_SIZE)}>Show older</Button>}
    </main>
  );
}
