import { createCollection, placeVideo, readCollections } from "@reelpass/client/store/collections.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { addVersion, readCollectionOf, stackVideos } from "@reelpass/client/store/stacks.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { quoted } from "@reelpass/shared/format";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useLiveQuery } from "dexie-react-hooks";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { useEarlierCommentsOffer } from "../links/earlier-comments-offer.tsx";
import { LinkEffects, NEW_VERSION_ID, usePreview } from "../links/link-effects.tsx";
import { nameOfLink } from "../links/link-state.ts";
import { FileButton } from "../videos/file-button.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { VideoPicker } from "./video-picker.tsx";
import "./arrange-dialogs.css";

interface AddVersionProps {
  video: Video;
  /** How many versions the video has. */
  count: number;
  dropped?: File[];
  onAdded?(videoId: string): void;
  onClose(): void;
}

interface FollowProps {
  /** The versions that are about to move. */
  moving: Video[];
  /** The title of the video that they join. */
  title: string;
  ticked: string[];
  onTick(linkIds: string[]): void;
}

/** Offers each open link of a video that is moving to follow it. */
function FollowChoice({ moving, title, ticked, onTick }: FollowProps) {
  const teamId = useWorkspace().team.id;
  const stackId = moving[0] ? stackIdOf(moving[0]) : "";
  // The links that would show a new version are those that follow the stack.
  const preview = usePreview(teamId, { type: "addVersion", stackId, videoId: NEW_VERSION_ID });
  const links = preview?.effects.map(({ link }) => link).filter(({ value }) => !value.showsCollection) ?? [];
  return (
    links.length > 0 && (
      <fieldset className="links-to-follow stack tight">
        <legend>
          Its links keep showing what they show now. Tick any that should follow it to {quoted(title)}:
        </legend>
        {links.map((link) => (
          <Checkbox
            key={link.id}
            checked={ticked.includes(link.id)}
            onToggle={(isChecked) =>
              onTick(isChecked ? [...ticked, link.id] : ticked.filter((id) => id !== link.id))
            }
          >
            <bdi className="clip">{nameOfLink(link)}</bdi>
          </Checkbox>
        ))}
      </fieldset>
    )
  );
}

/** Adds versions from files, or from a video that the team already has. */
export function AddVersionDialog({ video, count, dropped = [], onAdded, onClose }: AddVersionProps) {
  const { teamId, id, value } = video;
  const [files, setFiles] = useState(dropped);
  const [existing, setExisting] = useState<Video[]>([]);
  const [followLinks, setFollowLinks] = useState<string[]>([]);
  const earlierComments = useEarlierCommentsOffer(video);
  const canMove = serverSupports(useWorkspace().session, "stableLinks");
  const names =
    files.length > 0 ? files.map(({ name }) => name) : existing.slice(-1).map((each) => each.value.title);
  const added = files.length + existing.length;
  const stackId = stackIdOf(video);
  const videoIds = existing.map((each) => each.id);

  async function add(): Promise<void> {
    let newestId = existing.at(-1)?.id;
    if (names.length === 0) {
      throw new Error("Choose a file, or one of the team's videos.");
    }
    if (existing.length > 0) {
      await stackVideos(teamId, videoIds, id, followLinks);
    }
    // All are looked at first, so that one bad file adds none.
    for (const shareable of await Promise.all(files.map(toShareable))) {
      newestId = await addVersion(teamId, id, { ...shareable, title: value.title });
    }
    await earlierComments.apply();
    onAdded?.(newestId ?? id);
  }

  return (
    <FormDialog
      title={added > 1 ? `Add ${added} versions` : `Add version ${count + 1}`}
      action="Add version"
      onSubmit={add}
      onClose={onClose}
    >
      {names.length > 0 ? (
        <p>
          <bdi>“{names.join("”, “")}”</bdi> will follow version {count} of <bdi>“{value.title}”</bdi>.
          {existing.length > 0 && " Its comments stay with it."}
        </p>
      ) : (
        <>
          <FileButton label="Choose a file…" onFile={(file) => setFiles([file])} />
          {canMove && (
            <VideoPicker label="Or one of the team's videos" except={[stackId]} onPick={setExisting} />
          )}
        </>
      )}
      {existing.length > 0 && (
        <FollowChoice moving={existing} title={value.title} ticked={followLinks} onTick={setFollowLinks} />
      )}
      <LinkEffects
        teamId={teamId}
        change={
          existing.length > 0
            ? { type: "move", videoIds, stackId, followLinks }
            : { type: "addVersion", stackId, videoId: NEW_VERSION_ID }
        }
      />
      {earlierComments.field}
    </FormDialog>
  );
}

const NEW = "new";

export function CollectionDialog({ video, onClose }: { video: Video; onClose(): void }) {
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
      <LinkEffects
        teamId={teamId}
        change={{ type: "place", stackIds: [stackIdOf(video)], collectionId: choice || null }}
      />
    </FormDialog>
  );
}
