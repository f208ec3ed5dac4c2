import { type Collection, isVideo, type Video } from "@reelpass/client/store/database.ts";
import { applyChange, previewChange } from "@reelpass/client/store/sharing.ts";
import { readTeam } from "@reelpass/client/store/teams.ts";
import { restoreFromTrash } from "@reelpass/client/store/trash.ts";
import { quoted } from "@reelpass/shared/format";
import { showToast } from "../kit/toast.tsx";
import { describeEffects } from "../links/describe-effects.ts";
import { waitingFor } from "../workspace/waiting-for.ts";

/** Trashes a collection or some versions of a video, says what that did to their links, and offers to undo it. */
export async function moveToTrash(
  target: Video | Collection,
  versions: Video[],
  name = quoted(target.value.title),
): Promise<void> {
  const { teamId, id } = target;
  const change = isVideo(target)
    ? { type: "trash" as const, videoIds: versions.map((version) => version.id) }
    : { type: "trashCollection" as const, collectionId: id };
  const preview = await previewChange(teamId, change);
  await applyChange(teamId, change);
  const team = await readTeam(teamId);
  const awaited = team && waitingFor(team);
  showToast({
    message: `Moved ${name} to the trash.`,
    details: [
      ...describeEffects(preview, !awaited),
      ...(awaited && preview.effects.length > 0 ? [`Until ${awaited}, nothing changes for recipients.`] : []),
    ],
    undo: () => restoreFromTrash(teamId, id, true),
  });
}
