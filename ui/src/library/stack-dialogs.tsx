import type { Video } from "@reelpass/client/store/database.ts";
import { renameStack } from "@reelpass/client/store/stacks.ts";
import { removeVideo } from "@reelpass/client/store/videos.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { traitsOf } from "@reelpass/shared/kinds";
import { stackIdOf } from "@reelpass/shared/stacks";
import { FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import type { VersionProps } from "./version-tools.tsx";

export function RenameVideoDialog({ video, versions, onClose }: VersionProps & { onClose(): void }) {
  return (
    <FormDialog
      title={`Rename ${traitsOf(video.facts.media?.mediaKind).noun}`}
      action="Rename"
      onSubmit={(field) => renameStack(video.teamId, stackIdOf(video), field("title"))}
      onClose={onClose}
    >
      <Field label="Title" name="title" defaultValue={video.value.title} dir="auto" required />
      <p className="muted small">
        {versions.length > 1 && `All ${versions.length} versions get this title. `}People with a link see it
        too.
      </p>
    </FormDialog>
  );
}

interface DeleteProps {
  stacks: { video: Video; versions: Video[] }[];
  onDone(): void;
  onClose(): void;
}

/** For a server that has no trash, and so no Undo. */
export function DeleteVideosDialog({ stacks, onDone, onClose }: DeleteProps) {
  const teamId = useWorkspace().team.id;
  const videoIds = stacks.flatMap(({ versions }) => versions.map(({ id }) => id));
  const isOne = stacks.length === 1;
  return (
    <FormDialog
      title={isOne ? "Delete this video?" : `Delete ${formatCount(stacks.length, "video")}?`}
      action="Delete"
      isDangerous
      onSubmit={() => removeVideo(teamId, ...videoIds).then(onDone)}
      onClose={onClose}
    >
      <p>
        {isOne ? `${quoted(stacks[0]?.video.value.title)} goes with all its` : "They go with all their"}{" "}
        {videoIds.length > stacks.length && `${videoIds.length} versions, `}links and comments. This cannot be
        undone.
      </p>
    </FormDialog>
  );
}
