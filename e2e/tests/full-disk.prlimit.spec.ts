import { execFileSync } from "node:child_process";
import { newId } from "@reelpass/shared/ids";
import { connectToTeam, linkTo } from "../support/seed.ts";
import { expect, test } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";

test("with a full disk nothing is confirmed and no one is let in, and the server recovers by itself", async ({
  server,
  owner,
}) => {
  // The kernel refuses every write past this size, as it would on a full disk, and the cap can be lifted live.
  const capFilesAt = (bytes) =>
    execFileSync("prlimit", ["--pid", String(server.process.pid), `--fsize=${bytes}:`]);
  const { videoId, token } = await owner.addLink({ path: null, password: "right" });
  const { grantToken } = await server.askGrant(token, "right");
  const video = paddedClip(500_000);
  const uploads = uploadsAt(server.url, owner);
  const path = await uploads.create(videoId, video.length);
  const device = await connectToTeam(server.url, owner, { maxBackoffTime: 200 });

  capFilesAt(1000);
  const link = linkTo(videoId);
  device.doc.getMap("links").set(newId(), link);
  await expect(device.saved()).rejects.toMatchObject({ code: 4503 });
  await expect(owner.addLink({ videoId })).rejects.toMatchObject({ isTemporary: true });
  // The same answer for both, since a guess that cannot be counted must teach nothing.
  const answers = [await server.askGrant(token, "right"), await server.askGrant(token, "wrong")];
  expect(answers).toEqual([{ error: expect.anything() }, answers[0]]);
  const refused = await uploads.patch(path, 0, video);
  expect([refused.status, (await refused.json()).error.message]).toEqual([507, "The server's disk is full."]);
  expect(await owner.client.videos.getByShareGrant({ grantToken })).toMatchObject({ status: "uploading" });
  expect(await server.statusOf(link.token)).toBe("missing");

  capFilesAt("unlimited");
  await expect.poll(() => server.statusOf(link.token)).toBe("ok");
  expect((await server.askGrant(token, "right")).ok).toBe(true);
  const offset = await uploads.offsetOf(path);
  await uploads.patch(path, offset, video.subarray(offset));
  expect((await uploads.download(videoId)).equals(video)).toBe(true);
  device.close();
});
