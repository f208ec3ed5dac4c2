import { db } from "@reelpass/client/store/database.ts";
import { signatureOf } from "@reelpass/shared/comments";
import { formatCount } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";

/** What is unread on a video or its older versions, and its own verdicts: an approval never carries over. */
export function ReviewMarks({ videoId, olderIds = [] }: { videoId: string; olderIds?: string[] }) {
  const ids = [videoId, ...olderIds];
  const unread = useLiveQuery(() => db.unread.where("videoId").anyOf(ids).toArray(), [ids.join()], []);
  const verdicts = useLiveQuery(() => db.verdicts.where({ videoId }).sortBy("at"), [videoId], []);
  const newComments = unread.filter(({ kind }) => kind === "comment").length;
  const namesOf = (wanted: string) =>
    verdicts.filter(({ verdict }) => verdict === wanted).map((given) => `\u2068${signatureOf(given)}\u2069`);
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
