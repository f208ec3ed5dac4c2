import type { Link } from "@reelpass/client/store/database.ts";
import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import type { LinkViewer } from "@reelpass/shared/activity";
import { signatureOf, WATCHED_PARTS } from "@reelpass/shared/comments";
import { formatCount, formatDuration } from "@reelpass/shared/format";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Dialog } from "../kit/dialog.tsx";
import { ToggleButton } from "../kit/toggle-button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList, useServerValue } from "../workspace/use-server-value.tsx";
import { useVideoWithVersions } from "../workspace/use-videos.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { describeViewing } from "./describe-viewing.ts";
import { Bars } from "./view-charts.tsx";

const PAGE_SIZE = 50;

function VideoProgress({
  videoId,
  isNamed,
  ...viewing
}: LinkViewer["videos"][number] & { isNamed: boolean }) {
  const teamId = useWorkspace().team.id;
  const { video, versions = [] } = useVideoWithVersions(teamId, videoId) ?? {};
  const name =
    versions.length > 1
      ? `${video?.value?.title}, version ${versions.findIndex(({ id }) => id === videoId) + 1}`
      : isNamed && video?.value?.title;
  return (
    <p className="small">
      {name && <bdi>{name}: </bdi>}
      {describeViewing(viewing, video?.facts.media)}
    </p>
  );
}

export function LinkViewers({ link }: { link: Link }) {
  const { canEdit, session } = useWorkspace();
  const path = `/links/${link.id}/viewers` as const;
  const { items, placeholder, reload } = useServerList(path);
  const { run, error } = useAction();
  const canEnd = canEdit && serverSupports(session, "administration");
  const [limit, setLimit] = useState(PAGE_SIZE);
  return (
    <section className="stack tight">
      <h3>Who opened it</h3>
      {placeholder ||
        (items.length === 0 && (
          <p className="muted small">Nobody yet. Bots and the team's own visits are left out.</p>
        ))}
      <ul className="plain-list ruled-list" aria-label="Viewers">
        {items.slice(0, limit).map(({ viewerId, name, email, ended, lastAt, visits, videos }) => (
          <li key={viewerId}>
            <bdi>
              {signatureOf({ authorName: name ?? email ?? "Someone who gave no name", authorEmail: email })}
            </bdi>{" "}
            <span className="muted small">
              {formatInstant(lastAt)}
              {visits > 1 && ` · ${visits} visits`}
            </span>
            {canEnd && (
              <ToggleButton
                className="quiet small viewer-access"
                onPress={() =>
                  run(() => askServer("PATCH", `${path}/${viewerId}`, { ended: !ended }).then(reload))
                }
              >
                {ended ? "Let back in" : "End access"}
              </ToggleButton>
            )}
            {ended && (
              <p className="error small">
                Access ended.{!email && " They can still open the link in another browser."}
              </p>
            )}
            {videos.length === 0 && <p className="small">Opened the link, and went no further</p>}
            {videos.map((video) => (
              <VideoProgress key={video.videoId} {...video} isNamed={link.value.showsCollection === true} />
            ))}
          </li>
        ))}
      </ul>
      {error}
      {items.length > limit && <Button onClick={() => setLimit(limit + PAGE_SIZE)}>Show more</Button>}
    </section>
  );
}

export function WatchedDialog({
  videoId,
  duration,
  onClose,
}: {
  videoId: string;
  duration?: number | null;
  onClose(): void;
}) {
  const { value: watched, placeholder } = useServerValue(`/videos/${videoId}/watched`);
  const timeOf = (part: number) =>
    duration ? formatDuration((duration * part) / WATCHED_PARTS) : `${part}%`;
  return (
    <Dialog title="Parts watched" onClose={onClose}>
      {placeholder}
      {watched?.viewerCount === 0 && <p className="muted">Nobody outside the team has played it yet.</p>}
      {watched && watched.viewerCount > 0 && (
        <figure className="stack tight">
          <figcaption className="muted small">
            Of {formatCount(watched.viewerCount, "viewer")}, how many played each part
          </figcaption>
          <Bars
            bars={watched.parts.map((value, part) => ({ value, label: `${value} at ${timeOf(part)}` }))}
            top={watched.viewerCount}
            className="fine"
          />
          <p className="row muted small">
            <span className="grow">{timeOf(0)}</span> {timeOf(WATCHED_PARTS)}
          </p>
        </figure>
      )}
    </Dialog>
  );
}
