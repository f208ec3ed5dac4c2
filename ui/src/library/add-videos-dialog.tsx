import { type CollectionItem, placeVideos } from "@reelpass/client/store/collections.ts";
import type { Collection, Video } from "@reelpass/client/store/database.ts";
import { formatCount } from "@reelpass/shared/format";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useState } from "react";
import { IconButton } from "../kit/button.tsx";
import { closeDialog, FormDialog } from "../kit/dialog.tsx";
import { Icon } from "../kit/icon.tsx";
import { LinkEffects } from "../links/link-effects.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { VideoPicker } from "./video-picker.tsx";

interface AddVideosProps {
  collection: Collection;
  items: CollectionItem[];
  onFile(file: File): void;
  onClose(): void;
}

export function AddVideosDialog({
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
