import {
  createCollection,
  placeVideos,
  readCollections,
  removeCollection,
  renameCollection,
} from "@reelpass/client/store/collections.ts";
import type { Collection, Video } from "@reelpass/client/store/database.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Field, Select } from "../kit/field.tsx";
import { LinkEffects } from "../links/link-effects.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

const openCollection = (id: string) => location.assign(routeHash({ page: "collection", id }));

interface NewProps {
  /** By default, the new collection is opened. */
  onCreated?(collectionId: string): void;
  onClose(): void;
}

export function NewCollectionDialog({ onCreated = openCollection, onClose }: NewProps) {
  const teamId = useWorkspace().team.id;
  return (
    <FormDialog
      title="New collection"
      action="Create"
      onSubmit={(field) => createCollection(teamId, field("title")).then(onCreated)}
      onClose={onClose}
    >
      <Field label="Name" name="title" dir="auto" required />
      <p className="muted small">One link shows all of a collection's videos, and its name.</p>
    </FormDialog>
  );
}

const NEW = "new";

interface CollectProps {
  /** Any one version of each stack. */
  videos: Video[];
  onDone?(): void;
  onClose(): void;
}

/** Puts videos in a collection, existing or new, and first says what that does to open links. */
export function CollectVideosDialog({ videos, onDone, onClose }: CollectProps) {
  const teamId = useWorkspace().team.id;
  const collections = useLiveQuery(() => readCollections(teamId), [teamId]);
  const [picked, setPicked] = useState<string>();
  if (!collections) {
    return null;
  }
  const choice = picked ?? collections[0]?.id ?? NEW;

  async function save(field: (name: string) => string): Promise<void> {
    await placeVideos(
      teamId,
      videos,
      choice === NEW ? await createCollection(teamId, field("title")) : choice,
    );
    onDone?.();
  }

  return (
    <FormDialog
      title={`Put ${formatCount(videos.length, "video")} in a collection`}
      action="Save"
      onSubmit={save}
      onClose={onClose}
    >
      {collections.length > 0 && (
        // biome-ignore lint/a11y/noLabelWithoutControl: Select renders the control
        <label className="field">
          Collection
          <Select
            options={[
              ...collections.map(({ id, value }) => [id, value.title] as const),
              [NEW, "A new collection…"],
            ]}
            value={choice}
            onPick={setPicked}
          />
        </label>
      )}
      {choice === NEW && <Field label="Name of the new collection" name="title" dir="auto" required />}
      <LinkEffects
        teamId={teamId}
        change={{ type: "place", stackIds: videos.map(stackIdOf), collectionId: choice }}
      />
    </FormDialog>
  );
}

interface CollectionProps {
  collection: Collection;
  onClose(): void;
}

export function RenameCollectionDialog({ collection: { teamId, id, value }, onClose }: CollectionProps) {
  return (
    <FormDialog
      title="Rename collection"
      action="Rename"
      onSubmit={(field) => renameCollection(teamId, id, field("title"))}
      onClose={onClose}
    >
      <Field label="Title" name="title" defaultValue={value.title} dir="auto" required />
      <p className="muted small">People with a link see it too.</p>
    </FormDialog>
  );
}

/** For a server that has no trash, and so no Undo. */
export function DeleteCollectionDialog({ collection: { teamId, id, value }, onClose }: CollectionProps) {
  return (
    <FormDialog
      title="Delete this collection?"
      action="Delete"
      isDangerous
      onSubmit={() => removeCollection(teamId, id)}
      onClose={onClose}
    >
      <p>{quoted(value.title)} goes with all its links. Its videos stay. This cannot be undone.</p>
    </FormDialog>
  );
}
