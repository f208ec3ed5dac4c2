import { markRead } from "@reelpass/client/store/activity.ts";
import { exists, isInTrash } from "@reelpass/client/store/database.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import { commentIdOf, isAddressed, readLabelledComment } from "@reelpass/client/store/sign-activity.ts";
import { readWhereShown, type WhereShown } from "@reelpass/client/store/where-shown.ts";
import { formatDuration, quoted } from "@reelpass/shared/format";
import { useLiveQuery } from "dexie-react-hooks";
import { Avatar } from "../kit/avatar.tsx";
import { Icon } from "../kit/icon.tsx";
import { formatAgo } from "../workspace/format-ago.ts";
import { formatInstant } from "../workspace/format-instant.ts";
import { Poster, PosterImage } from "../workspace/poster.tsx";
import { useVideoWithVersions } from "../workspace/use-videos.ts";
import { useServerNow } from "../workspace/workspace.ts";
import {
  describeDeeds,
  describeNews,
  firstCommentOf,
  type InboxLine,
  placeOf,
  verdictOf,
} from "./group-activity.ts";
import "./inbox-row.css";

interface CommentMarksProps {
  label?: string;
  general?: boolean;
  internal?: boolean;
  shown?: WhereShown;
}

/** Says where an earlier comment is on the version that its line opens. */
function describePlace({ version, place: { state, timestampSeconds } }: WhereShown): string | false {
  return state === "cut"
    ? `cut from v${version}`
    : timestampSeconds !== null && `${formatDuration(timestampSeconds)} on v${version}`;
}

function CommentMarks({ label, general, internal, shown }: CommentMarksProps) {
  const place = [label && `#${label}`, general ? "General" : shown && describePlace(shown)]
    .filter(Boolean)
    .join(" · ");
  return (
    <>
      {place && <span className="inbox-mark">{place} </span>}
      {internal && (
        <span className="inbox-mark is-internal">
          <Icon name="lock" /> Team only
        </span>
      )}
    </>
  );
}

export function InboxRow({ line, isUnread }: { line: InboxLine; isUnread: boolean }) {
  const { teamId, videoId, linkId, person, kind, at } = line.latest;
  const now = useServerNow();
  const { video, versions = [] } = useVideoWithVersions(teamId, videoId) ?? {};
  const label = useLiveQuery(
    async () => linkId && (await readLinksById(teamId, [linkId]))[0]?.value?.label,
    [teamId, linkId],
  );
  const news = person ? undefined : describeNews(line, label ? quoted(label) : undefined);
  const problem = kind === "failed" ? video?.facts.media?.error : undefined;
  const first = firstCommentOf(line);
  const commentId = first && commentIdOf(first);
  // Dexie tracks the reads after a native `await` only if the query itself is async.
  const [comment, shown] =
    useLiveQuery(
      async () => Promise.all([readLabelledComment(commentId), readWhereShown(commentId)]),
      [commentId],
    ) ?? [];
  const quote = first?.quote ?? news?.note ?? problem;
  const verdict = verdictOf(line);
  return (
    <li>
      <a
        className={`list-row inbox-row ${isUnread ? "is-unread" : ""} ${isAddressed(line.latest) ? "is-addressed" : ""}`}
        href={placeOf(line, shown?.videoId)}
        // A video's page marks its news as read, but a video in the trash has no page.
        onClick={() => isInTrash(video) && markRead([videoId])}
      >
        {exists(video) ? <Poster video={video} /> : <PosterImage />}
        <span className="grow">
          <span className="inbox-what">
            {person ? (
              <Avatar name={person.name} />
            ) : (
              <Icon name={kind === "firstView" ? "eye" : "warning"} />
            )}
            <span>
              {person && <bdi>{person.name}</bdi>} {news?.text ?? describeDeeds(line, comment?.label)}
            </span>
          </span>{" "}
          <span className="inbox-where muted">
            <span className="inbox-video clip">
              <bdi>{video?.value?.title}</bdi>
              {versions.length > 1 && ` v${versions.findIndex(({ id }) => id === videoId) + 1}`}
              {isInTrash(video) && " (in the trash)"}
            </span>{" "}
            {quote && (
              <span className="inbox-quote">
                <bdi className="clip">{quote}</bdi>{" "}
                {comment && (
                  <CommentMarks
                    {...comment}
                    shown={shown}
                    label={kind === "assignment" ? undefined : comment.label}
                  />
                )}
              </span>
            )}
          </span>
        </span>{" "}
        {isAddressed(line.latest) && (
          <span className="tag accent" aria-hidden="true">
            <Icon name={kind === "mention" ? "at" : "person"} />
            {kind === "mention" ? "Mention" : "Assigned"}
          </span>
        )}
        {verdict && (
          <span className={`tag ${verdict === "approved" ? "good" : "warn"}`} aria-hidden="true">
            <Icon name={verdict === "approved" ? "check" : "edit"} />
            {verdict === "approved" ? "Approved" : "Changes requested"}
          </span>
        )}{" "}
        <span className="inbox-when muted small" title={formatInstant(at)}>
          {formatAgo(at, now)}
        </span>
      </a>
    </li>
  );
}
