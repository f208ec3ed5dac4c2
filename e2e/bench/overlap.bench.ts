import { createReadStream, statSync } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { paceAt } from "../support/line.ts";
import { HLS, test } from "../support/players.ts";
import { sendFile } from "../support/site.ts";
import { expect, quickShare } from "../support/test.ts";
import { inTurns, report } from "./measure.ts";

const BYTES_PER_SECOND = 2_500_000;

test("a copy and its upload, over equally fast lines", async ({
  site,
  folder,
  device,
  owner,
  make,
  popupAt,
}) => {
  const noise = "-f lavfi -i testsrc2=s=1280x720:r=25:d=40,noise=alls=20:allf=t -f lavfi -i sine=d=40";
  await make("film", `${noise} -c:v libx264 -preset ultrafast -g 50 -b:v 10M -pix_fmt yuv420p film.mp4`);
  await make("film", `-i film.mp4 -c copy ${HLS} -hls_segment_type fmp4 index.m3u8`);
  const down = paceAt(BYTES_PER_SECOND);
  const files = await readdir(join(folder, "film"));
  for (const name of files) {
    const path = join(folder, "film", name);
    site.routes.set(`/film/${name}`, (request, response) => {
      if (request.headers.range) {
        return sendFile(request, response, path);
      }
      const file = createReadStream(path);
      file.pipe(down()).pipe(response.writeHead(200, { "content-length": statSync(path).size }));
      response.on("close", () => file.destroy());
    });
  }
  device.line.pace = paceAt(BYTES_PER_SECOND);
  device.line.cut();
  device.line.mend();

  async function oneLeg() {
    const startedAt = performance.now();
    await (await fetch(`${site.url}/film/film.mp4`)).arrayBuffer();
    return (performance.now() - startedAt) / 1000;
  }

  async function shared(path, round) {
    const popup = await popupAt(
      site.page(`<meta property="og:video" content="${path}?${round}">`),
      () => true,
    );
    await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
    const startedAt = performance.now();
    const token = await quickShare(popup);
    await device.closePopup();
    const status = async () => {
      const link = (await owner.links()).find((each) => each.token === token);
      return link ? (await owner.client.videos.get(link)).status : "uploading";
    };
    await expect.poll(status, { timeout: 120_000, intervals: [100] }).not.toBe("uploading");
    return (performance.now() - startedAt) / 1000;
  }

  const { leg, file, stream } = await inTurns(3, {
    leg: oneLeg,
    file: (round) => shared("/film/film.mp4", round),
    stream: (round) => shared("/film/index.m3u8", round),
  });
  report("A 50 MB file from Share to the server, 20 Mbit/s each way", "s", file, ["downloading it", leg], {
    atMost: 1.2,
  });
  report("The same as HLS", "s", stream, ["downloading it", leg], { atMost: 1.2 });
});
