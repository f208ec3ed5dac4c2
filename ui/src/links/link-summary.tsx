import type { Link } from "@reelpass/client/store/database.ts";
import { formatCount } from "@reelpass/shared/format";
import { isExpired } from "@reelpass/shared/time";
import { Icon } from "../kit/icon.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useIsUnread } from "../workspace/use-unread.ts";
import { useVideoWithVersions } from "../workspace/use-videos.ts";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import { describeLink, describeOptions } from "./describe-link.ts";
import { HeldLinkNote } from "./held-link.tsx";
import { describeWaiting, isClosed, isHeld, isLocked, nameOfLink, problemOf } from "./link-state.ts";
import "./links.css";

/** A link's name and state, what it shows to whom and until when, and how often it was viewed. */
export function LinkSummary({ link }: { link: Link }) {
  const { session, team } = useWorkspace();
  const now = useServerNow();
  const { teamId, value, facts } = link;
  // Only a pinned link names versions, so no other reads its stack.
  const stack = useVideoWithVersions(teamId, value.versions === "pinned" ? value.videoId : "");
  const versionIds = stack?.versions.map(({ id }) => id) ?? [];
  const isFirstViewUnread = useIsUnread(link.id);
  const problem = problemOf(link);
  const isShut = isClosed(link) || problem !== null;
  const waiting = describeWaiting(link, waitingFor(team));
  const details = [
    formatCount(facts.views?.viewCount ?? 0, "view"),
    ...(facts.views ? [`Last viewed ${formatInstant(facts.views.lastViewedAt)}`] : []),
    ...describeOptions(value),
  ];
  return (
    <div className="link-about grow">
      <div className="link-about-name row wrap">
        <bdi className="clip">
          {link.waiting.includes("removal") ? <s>{nameOfLink(link)}</s> : nameOfLink(link)}
        </bdi>
        {value.password && (
          <span className="tag">
            <Icon name="lock" /> Password
          </span>
        )}
        {isFirstViewUnread && <span className="tag accent">First view</span>}
        {isShut && <span className="tag bad">Closed</span>}
        {isExpired(value, now) && <span className="tag warn">Ended</span>}
        {isLocked(link, now) && <span className="tag bad">Locked</span>}
      </div>
      <p className="link-about-sentence">{describeLink(value, { versionIds, now, isClosed: isShut })}</p>
      <p className="muted small">
        <bdi>{facts.link?.creatorName ?? session.user.name}</bdi>
        {details.map((detail) => (
          <span key={detail}>
            {" · "}
            <span>{detail}</span>
          </span>
        ))}
      </p>
      {isClosed(link) && (
        <p className="error small">It closed when what it showed was deleted or moved to the trash.</p>
      )}
      <HeldLinkNote link={link} />
      {problem && !isHeld(link) && <p className="error small">Closed by the server. {problem}.</p>}
      {isLocked(link, now) && <p className="error small">Too many wrong passwords were tried.</p>}
      {waiting && <p className="link-waiting small">{waiting}</p>}
    </div>
  );
}
