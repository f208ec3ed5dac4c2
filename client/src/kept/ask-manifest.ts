import type { ManifestAnswer, ManifestRequest } from "@reelpass/shared/offline";
import type { KeptVideo } from "../store/kept-types.ts";
import { askServer } from "../store/session.ts";

/** Whether the browser is known to lack a file's codec. The extension's worker cannot ask, and has them all. */
function cannotDecode(type = ""): boolean {
  const isOtherPicture = type.startsWith("video/") && !type.includes("avc1");
  return isOtherPicture && globalThis.document?.createElement("video").canPlayType(type) === "";
}

/** Asks which files to keep. Asks again for H.264 if this browser could not play the first answer. */
export async function askManifest({ videoId, wanted, isRetryAsked }: KeptVideo): Promise<ManifestAnswer> {
  const ask = (more?: Partial<ManifestRequest>) =>
    askServer("POST", `/videos/${videoId}/offline`, {
      quality: wanted.quality,
      retry: isRetryAsked,
      ...more,
    });
  const answer = await ask();
  return answer.status === "ready" && cannotDecode(answer.playback.files[0]?.type)
    ? ask({ needsH264: true })
    : answer;
}
