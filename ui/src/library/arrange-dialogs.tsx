import { createCollection, placeVideo, readCollections } from "@reelpass/client/store/collections.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import { addVersion, readCollectionOf, stackVideos } from "@reelpass/client/store/stacks.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { FormDialog } from "../dialog.tsx";
import { Field } from "../field.tsx";
import { ChangingLinks } from "../links/changing-links.tsx";
import { FileButton } from "../videos/file-button.tsx";
import { VideoPicker } from "./video-picker.tsx";

interface AddVersionProps {
  video: Video;
  /** How many versions it has. */
  count: number;
  dropped?: File[];
  onAdded?(videoId: string): void;
  onClose(): void;
}

/** From a file, or from a video that the team already has. */
export function AddVersionDialog({ video, count, dropped = [], onAdded, onClose }: AddVersionProps) {
  const { teamId, id, value } = video;
  const [files, setFiles] = useState(dropped);
  const [existing, setExisting] = useState<Video[]>([]);
  const names = files.length > 0 ? files.map(({ name }) => name) : existing.map((each) => each.value.title);

  async function add(): Promise<void> {
    let added = existing.at(-1)?.id;
    if (names.length === 0) {
      throw new Error("Choose a file, or one of the team's videos.");
    }
    await stackVideos(
      teamId,
      existing.map((each) => each.id),
      id,
    );
    // All are looked at first, so that one bad file adds none.
    for (const shareable of await Promise.all(files.map(toShareable))) {
      added = await addVersion(teamId, id, { ...shareable, title: value.title });
    }
    onAdded?.(added ?? id);
  }

  return (
    <FormDialog title={`Add version ${count + 1}`} action="Add version" onSubmit={add} onClose={onClose}>
      {names.length > 0 ? (
        <p>
          <bdi>“{names.join("”, “")}”</bdi> will follow version {count} of <bdi>“{value.title}”</bdi>.
          {existing.length > 0 && " Its own links and comments stay with it."}
        </p>
      ) : (
        <>
          <FileButton label="Choose a file…" onFile={(file) => setFiles([file])} />
          <VideoPicker label="Or one of the team's videos" except={[stackIdOf(video)]} onPick={setExisting} />
        </>
      )}
      <ChangingLinks video={video} />
    </FormDialog>
  );
}

const NEW = "new";

export function PlaceDialog({ video, onClose }: { video: Video; onClose(): void }) {
  const { teamId } = video;
  const known = useLiveQuery(
    () => Promise.all([readCollections(teamId), readCollectionOf(teamId, stackIdOf(video))]),
    [video],
  );
  const [picked, setPicked] = useState<string>();
  if (!known) {
    return null;
  }
  const [collections, current] = known;
  const choice = picked ?? current?.id ?? collections[0]?.id ?? NEW;

  async function save(field: (name: string) => string): Promise<void> {
    if (choice !== (current?.id ?? "")) {
      await placeVideo(
        video,
        choice === NEW ? await createCollection(teamId, field("title")) : choice || null,
      );
    }
  }

  return (
    <FormDialog title="Put in a collection" action="Save" onSubmit={save} onClose={onClose}>
      {collections.length > 0 && (
        <label className="field">
          Collection
          <select value={choice} onChange={({ target }) => setPicked(target.value)}>
            {collections.map(({ id, value }) => (
              <option key={id} value={id}>
                {value.title}
              </option>
            ))}
            <option value={NEW}>A new collection…</option>
            {current && <option value="">None</option>}
          </select>
        </label>
      )}
      {choice === NEW && <Field label="Name of the new collection" name="title" dir="auto" required />}
      <p className="muted small">
        One link shares a whole collection. Whoever has such a link sees this video at once.
      </p>
    </FormDialog>
  );
}
