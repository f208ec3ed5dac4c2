import { type Collection, isVideo, type Video } from "@reelpass/client/store/database.ts";
import { write } from "@reelpass/client/store/outbox.ts";
import { applyChange, type Preview, previewChange } from "@reelpass/client/store/sharing.ts";
import { readTeam } from "@reelpass/client/store/teams.ts";
import { restoreFromTrash } from "@reelpass/client/store/trash.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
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
  await announce(teamId, name, preview, () => restoreFromTrash(teamId, id, true));
}

/** Trashes whole stacks, each by itself, so that one can later be restored without reopening the others' links. */
export async function moveStacksToTrash(teamId: string, stacks: Video[][]): Promise<void> {
  const idLists = stacks.map((versions) => versions.map(({ id }) => id));
  const preview = await previewChange(teamId, { type: "trash", videoIds: idLists.flat() });
  const forEachStack = (change: (videoIds: string[]) => Promise<void>) =>
    write(async () => {
      for (const videoIds of idLists) {
        await change(videoIds);
      }
    });
  await forEachStack((videoIds) => applyChange(teamId, { type: "trash", videoIds }));
  await announce(teamId, formatCount(stacks.length, "video"), preview, () =>
    forEachStack(([id = ""]) => restoreFromTrash(teamId, id, true)),
  );
}

async function announce(
  teamId: string,
  name: string,
  preview: Preview,
  undo: () => Promise<void>,
): Promise<void> {
  const team = await readTeam(teamId);
  const awaited = team && waitingFor(team);
  showToast({
    message: `Moved ${name} to the trash.`,
    details: [
      ...describeEffects(preview, !awaited),
      ...(awaited && preview.effects.length > 0 ? [`Until ${awaited}, nothing changes for recipients.`] : []),
    ],
    undo,
  });
}
