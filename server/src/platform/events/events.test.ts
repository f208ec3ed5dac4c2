import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { guestOf } from "../../testing/guests.ts";
import { clipPath, testServer } from "../../testing/test-server.ts";

it("records each thing that happens once, in order, and keeps it for 90 days", async () => {
  const server = await testServer();
  const link = await server.owner.addLink({ path: clipPath() });
  const { videoId, linkId } = link;
  const guest = await guestOf(server, link);
  const { id: commentId } = await guest.post("Note");
  await guest.post("Note, sent again", { id: commentId });
  await guest.send({ parentId: "refused" });
  for (const verdict of ["approved", "approved", null]) {
    await guest.call("PUT", "/verdict", { authorName: "Guest", verdict });
  }
  const path = join(server.data, "cut.mp4");
  await writeFile(path, (await readFile(clipPath())).subarray(0, 30_000));
  const failedId = await server.owner.addVideo({ path });

  const events = async () =>
    (await server.sql.selectFrom("events").selectAll().orderBy("seq").execute()).map(
      ({ seq, type, data }) => [seq, type, JSON.parse(data)],
    );
  await expect.poll(events).toMatchObject([
    [1, "video.ready", { videoId }],
    [2, "link.viewed", { videoId, linkId }],
    [3, "comment.created", { videoId, commentId }],
    [4, "verdict.changed", { linkId, verdict: "approved" }],
    [5, "verdict.changed", { linkId, verdict: null }],
    [6, "video.failed", { videoId: failedId }],
  ]);
  for (const [days, left] of [
    [89, 6],
    [2, 0],
  ]) {
    server.advance(days * DAY);
    await server.running.sweep();
    expect(await events()).toHaveLength(left);
  }
});
