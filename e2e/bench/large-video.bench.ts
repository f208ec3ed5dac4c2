import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { appendFile, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { clipPath } from "../support/server.ts";
import { expect, quickShare, test } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";
import { memoryOf, report } from "./measure.ts";

async function digestOf(stream) {
  const hash = createHash("sha256");
  for await (const chunk of stream) {
    hash.update(chunk);
  }
  return hash.digest("hex");
}

test("a 2 GB video from a page to the server", async ({ server, owner, device, site, folder }) => {
  const path = join(folder, "large.mp4");
  const padding = paddedClip(100_000_000).subarray(-100_000_000);
  await writeFile(path, await readFile(clipPath()));
  for (let count = 0; count < 20; count++) {
    await appendFile(path, padding);
  }
  const popup = await device.popupOn(
    await device.open(site.page('<video src="/large.mp4" preload="none" controls></video>')),
  );
  await sleep(2000);

  // Every process of the browser counts: its network and storage services carry the extension's bytes too.
  const { processInfo } = await device.browserSession().send("SystemInfo.getProcessInfo");
  const usedBy = (pids) =>
    pids.reduce((sum, pid) => sum + memoryOf(pid, "RssAnon") + memoryOf(pid, "RssShmem"), 0);
  const watched = { browser: processInfo.map(({ id }) => id), server: [server.process.pid] };
  const before = { browser: usedBy(watched.browser), server: usedBy(watched.server) };
  const added = { browser: 0, server: 0 };
  const sampler = setInterval(() => {
    for (const name of Object.keys(added)) {
      added[name] = Math.max(added[name], usedBy(watched[name]) - before[name]);
    }
  }, 50);
  await quickShare(popup);
  await expect.poll(owner.links).toHaveLength(1);
  const [link] = await owner.links();
  await expect
    .poll(async () => (await owner.client.videos.get(link)).status, { timeout: 900_000 })
    .toBe("ready");
  clearInterval(sampler);

  const stored = await fetch(`${server.url}/api/v1/videos/${link.videoId}/download`, {
    headers: { authorization: `Bearer ${owner.deviceToken}` },
  });
  expect(await digestOf(stored.body)).toBe(await digestOf(createReadStream(path)));
  report("A 2 GB video, peak added memory in the whole browser", "MB", added.browser, undefined, {
    under: 200,
  });
  report("A 2 GB video, peak added memory in the server", "MB", added.server, undefined, { under: 200 });
});
