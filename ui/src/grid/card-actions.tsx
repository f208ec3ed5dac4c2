import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { shareLinksOf, summarise } from "@reelpass/client/store/share-links.ts";
import { quoted } from "@reelpass/shared/format";
import { Button } from "../kit/button.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { type Card, isGuarded } from "../library/card.ts";
import { DownloadItem } from "../library/download-item.tsx";
import { useLibraryActions } from "../library/library-actions.tsx";
import { describeWaiting } from "../links/link-state.ts";
import { useLinkStart } from "../links/use-link-start.ts";
import { KeepOfflineItem } from "../offline/keep-offline-item.tsx";
import { ForgottenNote } from "../rounds/forgotten-note.tsx";
import { useIsPhone } from "../workspace/use-is-phone.ts";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import type { CardTask } from "./card-dialogs.tsx";

interface ActionsProps {
  card: Card;
  onTask(task: CardTask): void;
  isSelected: boolean;
  onSelect(): void;
}

/** Copies the card's open link or, if it was never shared, a new one. Undefined for a viewer when there is none to copy. */
function useCopyLink({ card, onTask }: ActionsProps): (() => void) | undefined {
  const { team, session, canEdit } = useWorkspace();
  const { showLink } = useLibraryActions();
  const { summary, needs } = useLinkStart();
  const { link, video, versions } = card;
  const note = versions.length > 1 && <ForgottenNote video={video} versions={versions} />;
  const title = quoted(video.value.title);
  if (link) {
    const { password, audience, label } = link.value;
    const guards = [password && "its password", audience && "an allowed email address"].filter(Boolean);
    const who = isGuarded(link)
      ? `Opening it takes ${guards.join(" and ")}.`
      : "Anyone who has it can open it.";
    const waiting = describeWaiting(link, waitingFor(team));
    const text = `The link ${label ? `${quoted(label)} ` : ""}to ${title}. ${who} ${waiting ?? ""}`;
    return () => showLink(summarise(link, session).url, text, note);
  }
  function create(): void {
    const created = shareLinksOf(team.id).create({ videoId: video.id, ...QUICK_SHARE });
    showLink(
      created.then(({ url }) => url),
      `A new link to ${title}. It ${summary}. Anyone who has it can open it.`,
      note,
    );
  }
  // No link is made in one click where the team's rules ask for more, or where it would undo an earlier choice: a
  // link that was ended or pinned, or a collection's password.
  const asksFirst = needs !== null || card.wasShared;
  return canEdit ? () => (asksFirst ? onTask({ type: "share", ids: [card.id] }) : create()) : undefined;
}

function CardMenuItems({ card, isSelected, onTask, onSelect }: ActionsProps) {
  const { session, canEdit } = useWorkspace();
  const start = (type: CardTask["type"]) => () => onTask({ type, ids: [card.id] });
  return (
    <>
      <MenuItem icon="send" onSelect={start("share")}>
        {canEdit ? "Share…" : "See its links…"}
      </MenuItem>
      {Boolean(card.video.facts.media?.size) && (
        <DownloadItem selection={{ videoIds: [card.video.id] }}>Download the original</DownloadItem>
      )}
      <KeepOfflineItem kind="video" row={card.video} />
      {canEdit && (
        <>
          <MenuItem icon="edit" onSelect={start("rename")}>
            Rename…
          </MenuItem>
          {serverSupports(session, "projects") && (
            <MenuItem icon="folder" onSelect={start("move")}>
              Move to project…
            </MenuItem>
          )}
          {serverSupports(session, "collections") && (
            <MenuItem icon="list" onSelect={start("collect")}>
              Add to collection…
            </MenuItem>
          )}
          {serverSupports(session, "versions") && (
            <MenuItem icon="stack" onSelect={start("addVersion")}>
              Add a version…
            </MenuItem>
          )}
          <MenuItem icon="check" onSelect={onSelect}>
            {isSelected ? "Deselect" : "Select"}
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon="trash" isDangerous onSelect={start("trash")}>
            {serverSupports(session, "trash") ? "Move to trash" : "Delete…"}
          </MenuItem>
        </>
      )}
    </>
  );
}

/** A card's Copy link and its menu. On a phone, Copy link is the menu's first item. */
export function CardActions(props: ActionsProps) {
  const { video, link } = props.card;
  const copy = useCopyLink(props);
  const isPhone = useIsPhone();
  const icon = link && isGuarded(link) ? "lock" : "link";
  return (
    <div className="card-actions row">
      {copy && !isPhone && (
        // A double click would otherwise make two links.
        <Button icon={icon} onClick={({ detail }) => detail < 2 && copy()}>
          Copy link
        </Button>
      )}
      <MoreMenu label={`Actions for ${video.value.title}`}>
        {copy && isPhone && (
          <MenuItem icon={icon} onSelect={copy}>
            Copy link
          </MenuItem>
        )}
        <CardMenuItems {...props} />
      </MoreMenu>
    </div>
  );
}
