import {
  addToCollection,
  type CollectionItem,
  placeVideo,
  placeVideos,
  readItems,
  swapItems,
} from "@reelpass/client/store/collections.ts";
import { type Collection, isInTrash, isListed, type Video } from "@reelpass/client/store/database.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { formatCount, formatDuration } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useMemo, useState } from "react";
import { Button, IconButton } from "../kit/button.tsx";
import { closeDialog, FormDialog } from "../kit/dialog.tsx";
import { Icon } from "../kit/icon.tsx";
import { useAction } from "../kit/use-action.tsx";
import { CopyResult, useCopy } from "../links/copy-link.tsx";
import { LinkEffects } from "../links/link-effects.tsx";
import { LinkList } from "../links/link-list.tsx";
import { NewLinkDialog } from "../links/new-link-dialog.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { ReviewMarks } from "../videos/review-marks.tsx";
import { TransferStatus } from "../videos/transfer-status.tsx";
import { Poster } from "../workspace/poster.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { RowHeading } from "./group-rows.tsx";
import { NotListed } from "./not-listed.tsx";
import { useCollection } from "./use-collection.ts";
import { VideoPicker } from "./video-picker.tsx";

function ItemRow({ items, index }: { items: CollectionItem[]; index: number }) {
  const { canEdit } = useWorkspace();
  const { run, error } = useAction();
  const [before, item, after] = [items[index - 1], items[index], items[index + 1]];
  if (!item) {
    return null;
  }
  const { newest, versions } = item;
  const duration = newest.facts.media?.duration;
  return (
    <li className="video-row stack tight">
      <div className="row">
        <Poster video={newest} />
        <div className="grow">
          <RowHeading href={routeHash({ page: "video", id: newest.id })} title={newest.value.title} />
          <p className="muted small">
            {[versions.length > 1 && `Version ${versions.length}`, duration && formatDuration(duration)]
              .filter(Boolean)
              .join(" · ")}
          </p>
          <ReviewMarks videoId={newest.id} olderIds={versions.slice(0, -1).map(({ id }) => id)} />
        </div>
        {canEdit && (
          <div className="link-actions">
            <IconButton
              icon="up"
              label="Move up"
              aria-disabled={!before}
              onClick={() => before && run(() => swapItems(before, item))}
            />
            <IconButton
              icon="down"
              label="Move down"
              aria-disabled={!after}
              onClick={() => after && run(() => swapItems(item, after))}
            />
            <IconButton
              icon="close"
              label="Take out of the collection"
              onClick={() => run(() => placeVideo(newest, null))}
            />
          </div>
        )}
      </div>
      <TransferStatus video={newest} />
      {error}
    </li>
  );
}

interface AddVideosProps {
  collection: Collection;
  items: CollectionItem[];
  onFile(file: File): void;
  onClose(): void;
}

function AddVideosDialog({
  collection: { id: collectionId, teamId },
  items,
  onFile,
  onClose,
}: AddVideosProps) {
  const [picked, setPicked] = useState<Video[]>([]);
  const stackIds = picked.map(stackIdOf);
  async function add(): Promise<void> {
    if (picked.length === 0) {
      throw new Error("Choose a video from the list, or a file.");
    }
    await placeVideos(teamId, picked, collectionId);
  }
  return (
    <FormDialog
      title="Add videos"
      action={picked.length > 0 ? `Add ${formatCount(picked.length, "video")}` : "Add"}
      onSubmit={add}
      onClose={onClose}
    >
      <VideoPicker
        label="The team's videos"
        except={[...items.map(({ newest }) => stackIdOf(newest)), ...stackIds]}
        onPick={(versions) => setPicked([...picked, ...versions.slice(-1)])}
      />
      {picked.length > 0 ? (
        <>
          <ul className="plain-list" aria-label="To add">
            {picked.map((video) => (
              <li key={video.id} className="row">
                <Icon name="check" />
                <bdi className="clip grow">{video.value.title}</bdi>
                <IconButton
                  icon="close"
                  label="Leave out"
                  onClick={() => setPicked(picked.filter((other) => other !== video))}
                />
              </li>
            ))}
          </ul>
          <LinkEffects teamId={teamId} change={{ type: "place", stackIds, collectionId }} />
        </>
      ) : (
        <FileButton
          label="Choose a file…"
          onFile={(file) => {
            onFile(file);
            closeDialog();
          }}
        />
      )}
    </FormDialog>
  );
}

function OpenCollection({ collection }: { collection: Collection }) {
  const { id: collectionId, teamId, value } = collection;
  const { canEdit } = useWorkspace();
  const items = useLiveQuery(() => readItems(teamId, collectionId), [teamId, collectionId]);
  const targets = useMemo(() => [collection], [collection]);
  const [dialog, setDialog] = useState<"add" | "link">();
  const { run, error } = useAction();
  const { outcome, copy } = useCopy();

  function addFiles(files: File[]): void {
    void run(async () => {
      for (const shareable of await Promise.all(files.map(toShareable))) {
        await addToCollection(teamId, collectionId, shareable);
      }
    });
  }

  return (
    <DropZone className="page stack collection-page" onFiles={canEdit ? addFiles : undefined}>
      <header className="row wrap">
        <a className="button" href={routeHash({ page: "links" })}>
          <Icon name="back" /> All videos
        </a>
        <h1 className="clip grow" dir="auto">
          {value.title}
        </h1>
        {canEdit && (
          <>
            <Button onClick={() => setDialog("add")}>Add videos</Button>
            <Button className="primary" onClick={() => setDialog("link")}>
              New link
            </Button>
          </>
        )}
      </header>
      {error}
      {outcome && <CopyResult outcome={outcome} />}
      <LinkList targets={targets} />
      {items?.length === 0 && (
        <p className="card muted">No videos yet. {canEdit && "Add some, or drop files here."}</p>
      )}
      {items && items.length > 0 && (
        <ol className="plain-list card collection-items" aria-label="Videos">
          {items.map(({ newest }, index) => (
            <ItemRow key={stackIdOf(newest)} items={items} index={index} />
          ))}
        </ol>
      )}
      {dialog === "link" && (
        <NewLinkDialog target={collection} onLink={copy} onClose={() => setDialog(undefined)} />
      )}
      {dialog === "add" && (
        <AddVideosDialog
          collection={collection}
          items={items ?? []}
          onFile={(file) => addFiles([file])}
          onClose={() => setDialog(undefined)}
        />
      )}
    </DropZone>
  );
}

export function CollectionPage({ collectionId }: { collectionId: string }) {
  const teamId = useWorkspace().team.id;
  const collection = useCollection(teamId, collectionId);
  if (collection === null) {
    return null;
  }
  return isListed(collection) ? (
    <OpenCollection collection={collection} />
  ) : (
    <NotListed noun="collection" isInTrash={isInTrash(collection)} />
  );
}
