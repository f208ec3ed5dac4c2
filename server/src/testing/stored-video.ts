import { readdir } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { unindexedClip } from "./clips.ts";
import { clipPath, testServer } from "./test-server.ts";

export const POSTER = Buffer.from("\xff\xd8\xff poster", "latin1");

/** A server with one video that has an original, a playable copy and a poster, and no job left to run. */
export async function serverWithVideo(flags = {}) {
  const server = await testServer({ ffmpeg: "no-such-program", ...flags });
  const { owner, data } = server;
  const link = await owner.addLink({
    path: await unindexedClip(data, clipPath("clip.webm")),
    allowDownload: true,
  });
  const putPoster = (image) =>
    owner.call("PUT", `/videos/${link.videoId}/poster`, image, { "content-type": "image/jpeg" });
  await putPoster(POSTER);
  await expect.poll(() => server.sql.selectFrom("jobs").selectAll().execute()).toEqual([]);
  const media = join(data, "media");
  const guest = await server.guest(link.token);
  return {
    server,
    link,
    media,
    putPoster,
    names: async () => (await readdir(media)).sort(),
    video: async () => (await guest("GET", "/grant/video")).body,
    statusOf: async (name) => (await guest("GET", `/media/${link.linkId}/${name}`)).status,
    keyOf: async (kind) =>
      (
        await server.sql
          .selectFrom("files")
          .select("key")
          .where("kind", "=", kind)
          .where("state", "!=", "dropped")
          .executeTakeFirst()
      ).key,
  };
}
