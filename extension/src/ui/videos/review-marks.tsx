import { formatCount } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { db } from "../../store/database.ts";

/** What is unread on a video, and its guests' verdicts. */
export function ReviewMarks({ videoId }: { videoId: string }) {
  const unread = useLiveQuery(() => db.unread.where({ videoId }).toArray(), [videoId], []);
  const verdicts = useLiveQuery(() => db.verdicts.where({ videoId }).sortBy("at"), [videoId], []);
  const newComments = unread.filter(({ kind }) => kind === "comment").length;
  const namesOf = (wanted: string) =>
    verdicts.filter(({ verdict }) => verdict === wanted).map(({ authorName }) => `\u2068${authorName}\u2069`);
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
        </span>
      )}
      {tag("warn", "Changes requested by", namesOf("changesRequested"))}
      {tag("good", "Approved by", namesOf("approved"))}
    </div>
  );
}
