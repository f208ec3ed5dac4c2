import { mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ffmpeg } from "./media.ts";
import { test as base } from "./sharing.ts";
import { sendFile } from "./site.ts";

const LIBRARIES = {
  "/hls.js": "hls.js/dist/hls.min.js",
  "/dash.js": "dashjs/dist/modern/umd/dash.all.min.js",
};
export const HLS = "-f hls -hls_time 2 -hls_playlist_type vod";

/** `more` runs with the player as `hls`. */
export const withHlsJs = (
  playlist,
  more = "",
) => `<video controls></video><script src="/hls.js"></script><script>{
  const hls = new Hls({ startLevel: 0 });
  hls.autoLevelCapping = 0;
  hls.loadSource("${playlist}");
  hls.attachMedia([...document.querySelectorAll("video")].at(-1));
  ${more}
}</script>`;

export const withDashJs = (playlist) => `<video controls></video><script src="/dash.js"></script><script>
  dashjs.MediaPlayer().create().initialize(document.querySelector("video"), "${playlist}", false);
</script>`;

/** ffmpeg's arguments for a clip that its colour and its tone identify. A white bar keeps its frames from being blank. */
export function marked(colour, tone, { size = "320x180", rate = 44_100, seconds = 4 } = {}) {
  const picture = `color=${colour}:s=${size}:r=25:d=${seconds},drawbox=w=iw/5:h=ih:c=white:t=fill`;
  return `-f lavfi -i ${picture} -f lavfi -i sine=${tone}:r=${rate}:d=${seconds} -c:v libx264 -preset veryfast -g 25 -pix_fmt yuv420p -c:a aac`;
}

/** The site also serves hls.js and dash.js, and whatever `make` and `put` leave in the test's folder. */
export const test = base.extend({
  async site({ site }, use) {
    for (const [path, file] of Object.entries(LIBRARIES)) {
      site.routes.set(path, (request, response) =>
        sendFile(request, response, fileURLToPath(new URL(`../node_modules/${file}`, import.meta.url))),
      );
    }
    await use(site);
  },
  make: ({ folder }, use) =>
    use(async (name, args) => {
      await mkdir(join(folder, name), { recursive: true });
      await ffmpeg(join(folder, name), args);
    }),
  put: ({ folder }, use) => use((name, ...lines) => writeFile(join(folder, name), lines.join("\n"))),
});
