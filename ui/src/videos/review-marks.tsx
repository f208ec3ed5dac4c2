import { signatureOf } from "@reelpass/shared/comments";
import { formatCount, isolated } from "@reelpass/shared/format";
import { useVideoUnread } from "../workspace/use-unread.ts";
import { useVerdicts } from "./use-review-status.ts";

/** Shows unread activity on a video and its older versions, and the verdicts on this version only. */
export function ReviewMarks({ videoId, olderIds = [] }: { videoId: string; olderIds?: string[] }) {
  const unread = useVideoUnread([videoId, ...olderIds]);
  const verdicts = useVerdicts(videoId);
  const newComments = unread.filter(({ kind }) => kind === "comment").length;
  const namesOf = (wanted: string) =>
    verdicts.filter(({ verdict }) => verdict === wanted).map((given) => isolated(signatureOf(given)));
  const tag = (tone: string, text: string, names: string[]) =>
    names.length > 0 && (
      <span className={`tag verdict ${tone}`} title={names.join(", ")}>
        <span className="clip">
          {text} {names.join(", ")}
        </span>
      </span>
    );
  return (
    <div className="row wrap review-marks">
      {unread.length > 0 && (
        <span className="tag accent">
          {newComments > 0 ? formatCount(newComments, "new comment") : "New activity"}
          {unread.every((mark) => mark.videoId !== videoId) && " on an earlier version"}
        </span>
      )}
      {tag("warn", "Changes requested by", namesOf("changesRequested"))}
      {tag("good", "Approved by", namesOf("approved"))}
    </div>
  );
}
