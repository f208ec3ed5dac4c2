import type { Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { unstackVideo } from "@reelpass/client/store/stacks.ts";
import { removeVideo } from "@reelpass/client/store/videos.ts";
import { quoted } from "@reelpass/shared/format";
import { useState } from "react";
import { comparableWith } from "../compare/comparable.ts";
import { FormDialog } from "../kit/dialog.tsx";
import { LinkEffects } from "../links/link-effects.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { LostCommentsNote } from "./lost-comments-note.tsx";
import { moveToTrash } from "./move-to-trash.ts";
import { openVideoPage } from "./version-switch.ts";

export interface VersionProps {
  video: Video;
  /** All of its stack, oldest first. */
  versions: Video[];
}

export function numbered(versions: Video[]) {
  return versions.map(({ id, facts }, index) => ({
    videoId: id,
    version: index + 1,
    kind: facts.media?.mediaKind,
  }));
}

/** Numbers the versions that can be compared on this one's page. An embed has no file to compare. */
export function comparable(video: Video, versions: Video[]) {
  const withFiles = numbered(versions).filter((_, index) => versions[index]?.value.source.kind !== "embed");
  return comparableWith(video.facts.media?.mediaKind, withFiles);
}

/** Takes one version out of its stack, to keep or to delete. */
export function RemoveVersionDialog({ video, versions, onClose }: VersionProps & { onClose(): void }) {
  const { teamId, id, value } = video;
  const { session } = useWorkspace();
  const [canKeep, hasTrash] = [serverSupports(session, "stableLinks"), serverSupports(session, "trash")];
  const [deletes, setDeletes] = useState(!canKeep);
  const number = versions.findIndex((each) => each.id === id) + 1;
  const choice = (isDeletion: boolean, label: string, text: string) => (
    <div>
      <label className="checkbox row">
        <input
          type="radio"
          name="fate"
          checked={deletes === isDeletion}
          onChange={() => setDeletes(isDeletion)}
        />
        {label}
      </label>
      <p className="muted small">{text}</p>
    </div>
  );
  async function remove(): Promise<void> {
    if (!deletes) {
      return unstackVideo(teamId, id);
    }
    await (hasTrash
      ? moveToTrash(video, [video], `version ${number} of ${quoted(value.title)}`)
      : removeVideo(teamId, id));
    openVideoPage(versions.findLast((each) => each.id !== id)?.id ?? id);
  }
  return (
    <FormDialog
      title={`Remove version ${number}`}
      action={deletes ? "Delete" : "Take it out"}
      isDangerous={deletes && !hasTrash}
      onSubmit={remove}
      onClose={onClose}
    >
      {canKeep &&
        choice(
          false,
          "Keep it as a video of its own",
          "It takes its comments, and any link that is pinned to it.",
        )}
      {choice(
        true,
        "Delete it",
        hasTrash ? "It moves to the trash with its comments." : "Its comments go too. This cannot be undone.",
      )}
      <LostCommentsNote video={video} versions={versions} />
      <LinkEffects
        teamId={teamId}
        change={
          deletes ? { type: "delete", videoIds: [id] } : { type: "move", videoIds: [id], stackId: null }
        }
      />
    </FormDialog>
  );
}
