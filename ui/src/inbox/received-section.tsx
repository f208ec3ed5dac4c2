import { isNewBatch } from "@reelpass/client/store/received.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import { formatCount, isolated, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import type { ReceivedBatch } from "@reelpass/shared/received";
import { useLiveQuery } from "dexie-react-hooks";
import { Avatar } from "../kit/avatar.tsx";
import { formatAgo } from "../workspace/format-ago.ts";
import { formatInstant } from "../workspace/format-instant.ts";
import { PosterImage } from "../workspace/poster.tsx";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";
import "./inbox-row.css";

function BatchRow({ batch }: { batch: ReceivedBatch }) {
  const { team } = useWorkspace();
  const { linkId, senderName, senderEmail, count, firstName, at } = batch;
  const label = useLiveQuery(
    async () => (await readLinksById(team.id, [linkId]))[0]?.value?.label,
    [team.id, linkId],
  );
  const sender = senderName ?? senderEmail ?? "Someone";
  return (
    <li>
      <a
        className={`list-row inbox-row ${isNewBatch(team, batch) ? "is-unread" : ""}`}
        href={routeHash({ page: "received" })}
      >
        <PosterImage icon="file" />
        <span className="grow">
          <span className="inbox-what">
            <Avatar name={sender} />
            <span>
              <bdi>{sender}</bdi> sent {formatCount(count, "file")}
              {label && ` through ${quoted(label)}`}
            </span>
          </span>{" "}
          <span className="inbox-where muted">
            <span className="inbox-video clip">
              {isolated(firstName)}
              {count > 1 && ` and ${count - 1} more`}
            </span>
          </span>
        </span>{" "}
        <span className="inbox-when muted small" title={formatInstant(at)}>
          {formatAgo(at, useServerNow())}
        </span>
      </a>
    </li>
  );
}

/** One line for each guest whose files are waiting. It leaves the Inbox once the team has dealt with them. */
export function ReceivedSection({ batches }: { batches: ReceivedBatch[] }) {
  return (
    batches.length > 0 && (
      <section className="list-section">
        <h2 className="list-heading">Files received</h2>
        <ul className="plain-list list-card" aria-label="Files received">
          {batches.map((batch) => (
            <BatchRow key={`${batch.linkId} ${batch.at} ${batch.firstName}`} batch={batch} />
          ))}
        </ul>
      </section>
    )
  );
}
