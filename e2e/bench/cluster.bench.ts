import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { test } from "../support/cluster.ts";
import { connectToTeam, linkTo } from "../support/seed.ts";
import { S3_ENDPOINT } from "../support/shared-storage.ts";
import { expect } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";
import { inTurns, median, processorTimeOf, report, secondsFor, untilAll } from "./measure.ts";
import { wrk } from "./wrk.ts";

const MEBIBYTE = 2 ** 20;

test("two servers beside one", async ({ cluster: { url, singleUrl, servers, owner }, folder }) => {
  const path = join(folder, "video.mp4");
  await writeFile(path, paddedClip(64 * MEBIBYTE));
  const link = await owner.addLink({ path });
  await expect.poll(async () => (await owner.client.videos.get(link)).status).toBe("ready");
  const Cookie = `reelpass_grant=${(await servers[0].askGrant(link.token)).grantToken}`;
  const ranges = Array.from({ length: 64 }, (_, index) => [
    `/api/v1/media/${link.linkId}/video`,
    { Cookie, Range: `bytes=${index * MEBIBYTE}-${(index + 1) * MEBIBYTE - 1}` },
  ]);
  const grants = [];
  for (let count = 0; count < 32; count++) {
    const { id: teamId } = await owner.call("POST", "/teams", { name: "Team" });
    const { videoId } = await owner.client.videos.create({ teamId, title: "Cut" });
    grants.push([
      `/api/v1/share/${(await owner.client.shareLinks.create({ videoId })).token}/grants`,
      {},
      "POST",
    ]);
  }

  async function measure(address) {
    const devices = [];
    while (devices.length < 21) {
      devices.push(await connectToTeam(address, owner));
    }
    const add = (count) =>
      secondsFor(() => {
        const ids = Array.from({ length: count }, newId);
        for (const id of ids) {
          devices[0].doc.getMap("links").set(id, linkTo(link.videoId));
        }
        return untilAll(devices, (doc) => doc.getMap("links").has(ids.at(-1)));
      });
    const times = [];
    while (times.length < 50) {
      times.push(await sleep(5).then(() => add(1)));
    }
    const burst = 1000 / (await add(1000));
    for (const device of devices) {
      device.close();
    }
    const busy = () => servers.reduce((sum, server) => sum + processorTimeOf(server.process.pid), 0);
    const before = busy();
    const { rate } = await wrk(folder, address, grants);
    const grantCost = (1000 * (busy() - before)) / (4 * rate);
    return {
      one: 1000 * median(times),
      burst,
      grants: rate,
      grantCost,
      playback: (await wrk(folder, address, ranges)).gigabytes,
    };
  }

  const { two, one } = await inTurns(3, { two: () => measure(url), one: () => measure(singleUrl) });
  for (const [field, work, unit] of [
    [
      "one",
      `Two servers on PostgreSQL and ${S3_ENDPOINT ? "S3" : "a folder"}, behind nginx: one link to 20 devices`,
      "ms",
    ],
    ["burst", "… 1,000 links to 20 devices", "links/s"],
    ["grants", "… grants, in 32 teams", "grants/s"],
    ["grantCost", "… the servers' processor time for one", "ms"],
    ["playback", "… 1 MiB ranges", "GB/s"],
  ]) {
    report(work, unit, two[field], ["one server", one[field]]);
  }
});
