import type { Link } from "@reelpass/client/store/database.ts";
import { summarise } from "@reelpass/client/store/share-links.ts";
import { formatCount } from "@reelpass/shared/format";
import { Icon } from "../kit/icon.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useIsUnread } from "../workspace/use-unread.ts";
import { useVideoWithVersions } from "../workspace/use-videos.ts";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { describeWaiting, isClosed, isLocked, nameOfLink, problemOf } from "./link-state.ts";

/** Names the versions that a pinned link plays, since the list shows every link under the newest version. */
function PinnedTag({ link: { teamId, value } }: { link: Link }) {
  const versions = useVideoWithVersions(teamId, value.videoId)?.versions ?? [];
  const ids = value.pinnedTo ?? [value.videoId];
  const numbers =
    versions.length > 1 ? versions.flatMap(({ id }, index) => (ids.includes(id) ? index + 1 : [])) : [];
  return <span className="tag">Pinned{numbers.length > 0 ? ` to v${numbers.join(", v")}` : ""}</span>;
}

export function LinkSummary({ link }: { link: Link }) {
  const { session, team } = useWorkspace();
  const now = useServerNow();
  const { creatorName, viewCount, expiresAt, isExpired, hasPassword, allowDownload } = summarise(
    link,
    session,
  );
  const isFirstViewUnread = useIsUnread(link.id);
  const problem = problemOf(link);
  const waiting = describeWaiting(link, waitingFor(team));
  return (
    <div className={`link-summary grow ${link.waiting.includes("removal") ? "is-ending" : ""}`}>
      <div className="row">
        <bdi className="link-name clip">{nameOfLink(link)}</bdi>
        {hasPassword && (
          <span className="tag">
            <Icon name="lock" /> Password
          </span>
        )}
        {allowDownload && (
          <span className="tag">
            <Icon name="download" /> Download
          </span>
        )}
        {link.value.comments === "readOnly" && <span className="tag">Read-only</span>}
        {link.value.comments === "off" && <span className="tag">No comments</span>}
        {link.value.audience && (
          <span className="tag" title={link.value.audience.join(", ")}>
            Named people
          </span>
        )}
        {link.value.preview && !hasPassword && !link.value.audience && <span className="tag">Preview</span>}
        {link.value.versions === "all" && <span className="tag">All versions</span>}
        {link.value.versions === "pinned" && <PinnedTag link={link} />}
        {isFirstViewUnread && <span className="tag accent">First view</span>}
        {isClosed(link) && <span className="tag bad">Closed</span>}
        {isExpired && <span className="tag bad">Expired</span>}
        {isLocked(link, now) && <span className="tag bad">Locked</span>}
      </div>
      <p className="muted small">
        <bdi>{creatorName}</bdi> · <span>{formatCount(viewCount, "view")}</span> ·{" "}
        {expiresAt === null ? "Never expires" : `${isExpired ? "Ended" : "Ends"} ${formatInstant(expiresAt)}`}
      </p>
      {problem && <p className="error small">Closed by the server. {problem}.</p>}
      {waiting && <p className="waiting small">{waiting}</p>}
    </div>
  );
}
