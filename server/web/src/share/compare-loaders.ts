import { withAddresses } from "@reelpass/shared/playback";
import { ask, onThisHost } from "../server-url.ts";
import { translateError } from "./translate-error.ts";

/** Makes the functions with which Compare fetches a version, and the map between two. */
export function compareLoaders(token: string) {
  return {
    async load(videoId: string) {
      const video = await ask("GET", `/grant/video?videoId=${videoId}`, { token }).catch(
        translateError("/video"),
      );
      return { video, playback: withAddresses(video, onThisHost) };
    },
    loadMap: (videoId: string, fromId: string) =>
      ask("GET", `/grant/changes?videoId=${videoId}&from=${fromId}`, { token }),
  };
}
