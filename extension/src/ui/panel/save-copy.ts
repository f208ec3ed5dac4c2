import type { Video } from "@reelpass/client/store/database.ts";
import { write } from "@reelpass/client/store/outbox.ts";
import { addVersion } from "@reelpass/client/store/stacks.ts";
import { addVideo } from "@reelpass/client/store/videos.ts";
import { posterBlob } from "@reelpass/client/transfer/poster-frame.ts";
import { newId } from "@reelpass/shared/ids";
import type { FoundVideo } from "../../capture/find-videos.ts";

/** Adds a page's video to the team's library, by itself or as the next version of another. Makes no link. */
export async function saveCopy(teamId: string, found: FoundVideo, versionOf?: Video): Promise<string> {
  const { source, frame } = found;
  if (!source) {
    throw new Error("This video cannot be copied.");
  }
  const shareable = { ...found, source, poster: frame ? posterBlob(frame) : undefined };
  if (versionOf) {
    return addVersion(teamId, versionOf.id, { ...shareable, title: versionOf.value.title });
  }
  const videoId = newId();
  await write(async () => {
    await addVideo(teamId, videoId, shareable);
  });
  return videoId;
}
