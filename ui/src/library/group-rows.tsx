import { readItems } from "@reelpass/client/store/collections.ts";
import { type Collection, isVideo, type Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { readCollectionOf } from "@reelpass/client/store/stacks.ts";
import { formatBytes, formatCount, formatDuration, isolated } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { parseUrl } from "@reelpass/shared/parse-url";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { IconButton } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { Poster, PosterImage } from "../workspace/poster.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import type { DialogRequest } from "./list-dialog.tsx";
import { moveToTrash } from "./move-to-trash.ts";

interface RowProps<Target> {
  target: Target;
  openDialog(dialog: DialogRequest): void;
}

export function RowHeading({ href, title }: { href: string; title: string }) {
  return (
    <h2 className="clip">
      <a href={href} dir="auto">
        {title}
      </a>
    </h2>
  );
}

/** Moves a video or a collection to the trash. Asks first only if the server has no trash, and so no Undo. */
function DeleteButton({
  target,
  versions,
  openDialog,
}: RowProps<Video | Collection> & { versions: Video[] }) {
  const hasTrash = serverSupports(useWorkspace().session, "trash");
  const { run, error } = useAction();
  const remove = () =>
    hasTrash ? run(() => moveToTrash(target, versions)) : openDialog({ type: "delete", id: target.id });
  return (
    <>
      {error}
      <IconButton
        icon="trash"
        label={isVideo(target) ? "Delete video" : "Delete collection"}
        // The second half of a double click lands on the row that has moved up.
        onClick={({ detail }) => detail < 2 && remove()}
      />
    </>
  );
}

const ENDING = <p className="waiting small">Deletion not in force yet: its links work until this syncs</p>;

/** The row for a stack, showing its newest version. A file that is dropped on it becomes the next version. */
export function StackRow({ target: video, versions, openDialog }: RowProps<Video> & { versions: Video[] }) {
  const { canEdit, session } = useWorkspace();
  const { id, teamId, value, facts } = video;
  const collection = useLiveQuery(
    () => readCollectionOf(teamId, stackIdOf(video)),
    [teamId, stackIdOf(video)],
  );
  const { duration, size } = facts.media ?? {};
  const details = [
    versions.length > 1 && `Version ${versions.length}`,
    duration && formatDuration(duration),
    size && formatBytes(size),
    parseUrl(value.pageUrl ?? "")?.host,
    collection && `In ${isolated(collection.value.title)}`,
  ];
  const isEnding = versions.every(({ waiting }) => waiting.includes("removal"));
  const canArrange = canEdit && !isEnding && serverSupports(session, "versions");
  return (
    <DropZone
      as="div"
      className="video-row stack tight"
      onFiles={canArrange ? (files) => openDialog({ type: "addVersion", id, files }) : undefined}
    >
      <div className="row">
        <Poster video={video} />
        <div className="grow">
          <RowHeading href={routeHash({ page: "video", id })} title={value.title} />
          <p className="muted small clip">{details.filter(Boolean).join(" · ")}</p>
          <ReviewMarks videoId={id} olderIds={versions.slice(0, -1).map((older) => older.id)} />
          {facts.retention?.removeAt && (
            <p className="waiting small">
              It will move to the trash on {formatInstant(facts.retention.removeAt)}, unless a link shows it
              by then
            </p>
          )}
          {isEnding && ENDING}
        </div>
        {canEdit && !isEnding && (
          <div className="link-actions">
            <IconButton icon="link" label="New link" onClick={() => openDialog({ type: "newLink", id })} />
            {canArrange && (
              <IconButton
                icon="stack"
                label="Add a version"
                onClick={() => openDialog({ type: "addVersion", id, files: [] })}
              />
            )}
            {canArrange && (
              <IconButton
                icon="folder"
                label="Put in a collection"
                onClick={() => openDialog({ type: "place", id })}
              />
            )}
            <IconButton icon="edit" label="Rename video" onClick={() => openDialog({ type: "rename", id })} />
            <DeleteButton target={video} versions={versions} openDialog={openDialog} />
          </div>
        )}
      </div>
      {!isEnding && <TransferStatus video={video} />}
    </DropZone>
  );
}

export function CollectionHeaderRow({ target, openDialog }: RowProps<Collection>) {
  const { id, teamId, value, waiting } = target;
  const { canEdit } = useWorkspace();
  const count = useLiveQuery(async () => (await readItems(teamId, id)).length, [teamId, id]);
  const isEnding = waiting.includes("removal");
  return (
    <div className="video-row">
      <div className="row">
        <PosterImage icon="folder" />
        <div className="grow">
          <RowHeading href={routeHash({ page: "collection", id })} title={value.title} />
          <p className="muted small">
            Collection{count !== undefined && ` of ${formatCount(count, "video")}`}
          </p>
          {isEnding && ENDING}
        </div>
        {canEdit && !isEnding && (
          <div className="link-actions">
            <IconButton icon="link" label="New link" onClick={() => openDialog({ type: "newLink", id })} />
            <IconButton
              icon="edit"
              label="Rename collection"
              onClick={() => openDialog({ type: "rename", id })}
            />
            <DeleteButton target={target} versions={[]} openDialog={openDialog} />
          </div>
        )}
      </div>
    </div>
  );
}
