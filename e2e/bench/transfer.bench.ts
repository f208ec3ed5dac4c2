import { execFile } from "node:child_process";
import { mkdir, readdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { createClient } from "../../server/src/sdk/index.ts";
import { ffmpeg } from "../support/media.ts";
import { HLS, test } from "../support/players.ts";
import { sendFile } from "../support/site.ts";
import { expect, quickShare } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";
import { inTurns, report, secondsFor, startPeer } from "./measure.ts";

const MEGABYTES = 400;
const LATENCY = 50;

test("an upload", async ({ owner, folder }) => {
  const path = join(folder, "large.mp4");
  await writeFile(path, paddedClip(MEGABYTES * 1e6), { flush: true });
  await mkdir(join(folder, "bare"));
  const bare = await startPeer("bare-tus", join(folder, "bare"));
  const flushAll = () => promisify(execFile)("sync");
  const rateOf = async (client, videoId) => {
    await flushAll();
    const sending = await secondsFor(() => client.videos.upload({ videoId, path }));
    return { rate: MEGABYTES / sending, toDisk: MEGABYTES / (sending + (await secondsFor(flushAll))) };
  };
  const { reelpass, tus } = await inTurns(5, {
    reelpass: async () => rateOf(owner.client, await owner.addVideo({ path: null })),
    tus: () => rateOf(createClient({ serverUrl: bare.url }), "none"),
  }).finally(bare.stop);
  report("Uploading 400 MB", "MB/s", reelpass.rate, ["bare @tus/server", tus.rate], { atLeast: 0.9 });
  report("… until it is on the disk", "MB/s", reelpass.toDisk, ["bare @tus/server", tus.toDisk]);
});

test("copying an HLS stream", async ({ site, folder, device, owner, make, popupAt }) => {
  await make(
    "",
    "-f lavfi -i testsrc2=s=1280x720:r=25:d=10 -f lavfi -i sine=d=10 -preset ultrafast -g 50 -b:v 2500k -pix_fmt yuv420p part.mp4",
  );
  await make("film", `-stream_loop 29 -i ../part.mp4 -c copy ${HLS} index.m3u8`);
  for (const name of await readdir(join(folder, "film"))) {
    site.routes.set(`/film/${name}`, (request, response) =>
      setTimeout(sendFile, LATENCY, request, response, join(folder, "film", name)),
    );
  }
  const url = `${site.url}/film/index.m3u8`;
  const statusOf = async (token) => {
    const link = (await owner.links()).find((each) => each.token === token);
    return link ? (await owner.client.videos.get(link)).status : "uploading";
  };

  const times = await inTurns(3, {
    async reelpass(round) {
      const popup = await popupAt(
        site.page(`<meta property="og:video" content="${url}?${round}">`),
        () => true,
      );
      await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
      const start = performance.now();
      const token = await quickShare(popup);
      await device.closePopup();
      await device.untilCopied();
      const copied = (performance.now() - start) / 1000;
      await expect.poll(() => statusOf(token), { intervals: [100] }).not.toBe("uploading");
      const seconds = { copied, uploaded: (performance.now() - start) / 1000 };
      await expect(device.home.getByLabel("Sync state")).toHaveText("Synced");
      // So that making its thumbnails does not fall in a peer's turn.
      await owner.client.videos.remove((await owner.links()).find((each) => each.token === token));
      return seconds;
    },
    ffmpeg: () => secondsFor(() => ffmpeg(folder, `-i ${url} -c copy copied.mp4`)),
    ytDlp: (round) =>
      secondsFor(() =>
        promisify(execFile)("yt-dlp", [
          "--ignore-config",
          "--proxy",
          "",
          "-q",
          "-N",
          "4",
          "-o",
          join(folder, `fetched-${round}.mp4`),
          url,
        ]),
      ),
  });
  const { copied, uploaded } = times.reelpass;
  report(
    "Copying five minutes of HLS at 50 ms, while uploading it",
    "s",
    copied,
    ["`ffmpeg -c copy`", times.ffmpeg],
    { atMost: 1 },
  );
  report("… the same", "s", copied, ["`yt-dlp -N 4`", times.ytDlp], { atMost: 1.2 });
  report("… until the server has it too", "s", uploaded, ["`ffmpeg -c copy`", times.ffmpeg]);
});
