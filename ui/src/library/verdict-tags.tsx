import type { Video } from "@reelpass/client/store/database.ts";
import { readVerdicts } from "@reelpass/client/store/review-status.ts";
import { signatureOf } from "@reelpass/shared/comments";
import { isolated } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";

const KINDS = [
  { verdict: "changesRequested", tone: "warn", text: "Changes requested" },
  { verdict: "approved", tone: "good", text: "Approved" },
] as const;

/** The verdicts on this version or, while it has none, those on the latest earlier version that has any. */
export function VerdictTags({ video, versions }: { video: Video; versions: Video[] }) {
  const ids = versions.slice(0, versions.findIndex(({ id }) => id === video.id) + 1).map(({ id }) => id);
  const given = useLiveQuery(() => Promise.all(ids.map(readVerdicts)), [ids.join()], []);
  const index = given.findLastIndex((verdicts) => verdicts.some(({ verdict }) => verdict !== null));
  const isEarlier = index < given.length - 1;
  return (
    <div className="video-bar-verdicts row">
      {KINDS.map(({ verdict, tone, text }) => {
        const names = given[index]
          ?.filter((each) => each.verdict === verdict)
          .map((each) => isolated(signatureOf(each)));
        // An approval of an earlier version must not look like one of this version.
        const className = isEarlier && verdict === "approved" ? "tag" : `tag ${tone}`;
        return (
          names?.[0] && (
            <span key={verdict} className={className} title={names.join(", ")}>
              <span className="clip">
                {text} {isEarlier ? `on v${index + 1}` : `by ${names.join(", ")}`}
              </span>
            </span>
          )
        );
      })}
    </div>
  );
}
