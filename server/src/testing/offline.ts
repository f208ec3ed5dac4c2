import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect } from "vitest";
import { makeWith } from "./numbered-clips.ts";
import { temporaryFolder } from "./test-server.ts";

/** Two numbered seconds that are padded to 4 Mbit/s, so that a smaller copy is worth making. */
export function makeLargeClip(folder) {
  const picture = "-c:v libx264 -preset ultrafast -b:v 4M -maxrate 4M -bufsize 1M -x264-params filler=1";
  return makeWith(folder, "large.mp4", `NUMBERED -f lavfi -i sine=d=2 ${picture}`, { seconds: 2 });
}

/** Asks the server for one video as a member's device does to keep it offline. */
export function offlineDevice(serverUrl, person, videoId) {
  const ask = async (request = {}) =>
    (await person.call("POST", `/videos/${videoId}/offline`, { quality: "full", ...request })).body;

  async function get(path, headers = {}) {
    const authorization = `Bearer ${person.deviceToken}`;
    const response = await fetch(`${serverUrl}/api/v1${path}`, {
      headers: { authorization, connection: "close", ...headers },
    });
    const bytes = Buffer.from(await response.arrayBuffer());
    return { status: response.status, headers: response.headers, bytes };
  }

  /** Asks until the answer is no longer that the video or its smaller copy is being prepared. */
  async function settle(request = {}) {
    const isSettled = ({ status, reason }) => status !== "preparing" && reason !== "processing";
    await expect.poll(() => ask(request), { timeout: 50_000, interval: 100 }).toSatisfy(isSettled);
    return ask(request);
  }

  return {
    ask,
    get,
    settle,
    size: async () =>
      (await person.call("POST", `/teams/${person.teamId}/offline-sizes`, { videoIds: [videoId] })).body[0],
    /** Downloads the smaller copy, whatever it saves, and gives its path. */
    async saveSmallerCopy() {
      const manifest = await settle({ needsH264: true });
      expect(manifest).toMatchObject({ status: "ready", quality: "smaller" });
      const path = join(await temporaryFolder(), "smaller.mp4");
      await writeFile(path, (await get(manifest.playback.playbackUrl)).bytes);
      return path;
    },
  };
}

export const untilIdle = (server) =>
  expect.poll(() => server.sql.selectFrom("jobs").selectAll().execute(), { timeout: 50_000 }).toEqual([]);
