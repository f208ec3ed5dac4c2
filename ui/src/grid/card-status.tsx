import type { Activity } from "@reelpass/client/store/database.ts";
import { formatCount } from "@reelpass/shared/format";
import { Icon } from "../kit/icon.tsx";
import type { Card } from "../library/card.ts";
import { STAGE_NAMES } from "./arrange.ts";

const TONES = { needsUs: "warn", withClient: "accent", approved: "good", notShared: "" };

export function StatusTag({ card: { stage, openComments, isGuarded } }: { card: Card }) {
  const open = openComments > 0 && (
    <span className={`tag ${stage === "needsUs" ? "warn" : ""}`}>
      <Icon name="comment" />
      {openComments.toLocaleString("en")} open
      <span className="for-readers"> {openComments === 1 ? "comment" : "comments"}</span>
    </span>
  );
  if (stage === "needsUs") {
    return open || <span className="tag warn">Changes requested</span>;
  }
  return (
    <>
      <span className={`tag ${TONES[stage]}`}>
        {stage === "approved" && <Icon name="check" />}
        {stage === "withClient" && isGuarded && <Icon name="lock" />}
        {STAGE_NAMES[stage]}
        {stage === "withClient" && isGuarded && <span className="for-readers">, protected</span>}
      </span>
      {open}
    </>
  );
}

/** Describes the activity on a stack that this person has not seen, if there is any. */
export function describeUnread(
  { video, versions }: Card,
  unread: ReadonlyMap<string, Activity[]>,
): string | undefined {
  const items = versions.flatMap(({ id }) => unread.get(id) ?? []);
  if (items.length === 0) {
    return undefined;
  }
  const comments = items.filter(({ kind }) => kind === "comment").length;
  const where = unread.has(video.id) ? "" : " on an earlier version";
  return `${comments > 0 ? formatCount(comments, "new comment") : "New activity"}${where}`;
}
