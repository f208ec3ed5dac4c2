import { expect, it } from "vitest";
import { renditionPlaylist } from "./playlists.ts";
import { picturesOf, soundsOf } from "./renditions.ts";

it.each([null, 0.2, 1, 1.24, 1.25, 12.5, 24000 / 1001, 25, 60000 / 1001])(
  "states one target duration in every playlist at %s frames a second, which no segment rounds above",
  (frameRate) => {
    const source = { duration: 9, picture: { width: 640, height: 360, frameRate }, sounds: [{}] };
    for (const rendition of [...picturesOf(source), ...soundsOf(source)]) {
      const playlist = renditionPlaylist(source, rendition);
      expect(playlist).toContain("#EXT-X-TARGETDURATION:2\n");
      expect(Math.round(Number(/#EXTINF:([\d.]+)/.exec(playlist)[1]))).toBe(2);
    }
  },
);
