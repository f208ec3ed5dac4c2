import { rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { HOUR } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { controlledFfmpeg } from "../../testing/clips.ts";
import { framesOf, makeWith, pictureOf } from "../../testing/numbered-clips.ts";
import { firstRound, roundGuest } from "../../testing/rounds.ts";
import { clipPath, temporaryFolder, testServer } from "../../testing/test-server.ts";

const H264 = "-c:v libx264 -preset ultrafast -bf 2 -g 37";

const fetchAs = (token, url) => fetch(url, { headers: { authorization: `Bearer ${token}` } });

async function readyRound(path, flags = {}) {
  const round = await firstRound({ path }, await testServer(flags));
  await expect.poll(() => round.guest.video()).toMatchObject({ status: "ready" });
  return round;
}

it.each([
  ["plain.mp4", `NUMBERED ${H264}`, { rate: "24000/1001", size: "800x450" }, [640, 360]],
  ["offset.mkv", `NUMBERED ${H264} -output_ts_offset 3.3`, { rate: "30000/1001" }, [320, 180]],
  ["tall.ts", `NUMBERED ${H264}`, { rate: "25", size: "200x800" }, [160, 640]],
])("gives the very frame of %s that a thread was written on", async (name, line, options, size) => {
  const folder = await temporaryFolder();
  const { guest, addVersion } = await readyRound(
    await makeWith(folder, name, line, { seconds: 4, ...options }),
  );
  const { frameRate, duration } = await guest.video();
  // A frame's start just before a keyframe, late in that keyframe, and a time past the end.
  const frames = [
    [0, 0],
    [73, 73],
    [74.9, 74],
    [1000, Math.round(duration * frameRate) - 1],
  ];
  for (const [position] of frames) {
    await guest.post("Note", { timestampSeconds: position / frameRate });
  }
  await addVersion(clipPath());
  const still = join(folder, "still.jpg");
  const numbers = [];
  for (const { stillUrl } of await guest.earlier()) {
    const response = await fetchAs(guest.grantToken, stillUrl);
    expect(response.headers.get("content-type")).toBe("image/jpeg");
    await writeFile(still, Buffer.from(await response.arrayBuffer()));
    numbers.push((await framesOf(still))[0].number);
  }
  expect(numbers).toEqual(frames.map(([, number]) => number));
  expect(await pictureOf(still)).toMatchObject({ width: size[0], height: size[1] });
});

it("gives a still only with its thread, makes it once, and removes it with its video", async () => {
  const { server, owner, link, first, guest, addVersion, say, edit, setLink } = await readyRound(clipPath());
  const note = await guest.post("Note");
  const deleted = await guest.post("Deleted");
  await guest.call("DELETE", `/comments/${deleted.id}`);
  const refused = [
    deleted,
    await guest.post("General", { general: true, timestampSeconds: undefined }),
    await guest.post("Reply", { parentId: note.id }),
    await say(first, "Team", { timestampSeconds: 2 }),
  ];
  const forAll = await say(first, "For all", { shownToAll: true });
  const internal = await addVersion(clipPath());
  refused.push(await say(internal, "Unopened", { shownToAll: true }));
  const third = await addVersion(clipPath());
  refused.push(...(await owner.client.comments.copyForward({ videoId: third, fromVideoId: internal })));
  await guest.video();
  const fourth = await addVersion(clipPath());
  const ask = async ({ id }, asker = guest, { linkId } = link) =>
    asker.get(`${server.url}/api/v1/media/${linkId}/videos/${fourth}/comments/${id}/still`);
  const stored = async () =>
    (await server.storedFiles("segment")).filter(({ name }) => name.includes("/stills/"));

  const listed = (await guest.earlier()).map(({ text, stillUrl }) => [text, stillUrl !== undefined]);
  expect(Object.fromEntries(listed)).toEqual({
    Note: true,
    "For all": true,
    General: false,
    Unopened: false,
  });
  const answers = await Promise.all(Array.from({ length: 30 }, () => ask(note)));
  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
  expect(await stored()).toHaveLength(1);
  const missing = await ask({ id: "no-such-comment" });
  expect(missing.status).toBe(404);
  for (const comment of refused) {
    expect(await ask(comment)).toEqual(missing);
  }
  const later = await owner.addLink({ videoId: fourth, earlierComments: true });
  expect(await ask(forAll, await roundGuest(server, later), later)).toEqual(missing);
  expect((await ask(forAll)).status).toBe(200);
  await edit(first, forAll, { shownToAll: false });
  expect(await ask(forAll)).toEqual(missing);
  for (const options of [{ comments: "off" }, { comments: "on", earlierComments: false }]) {
    await setLink(options);
    expect(await ask(note)).toEqual(missing);
  }

  const outsider = await owner.outsider();
  const ofTeam = (member, videoId) => member.call("GET", `/videos/${videoId}/comments/${note.id}/still`);
  expect((await ofTeam(await owner.invite("viewer"), first)).text).toBe(answers[0].text);
  expect((await ofTeam(outsider, await outsider.addVideo())).status).toBe(404);
  await owner.client.videos.remove({ videoId: first });
  expect(await stored()).toEqual([]);
});

it("ends a guest's threads, maps and stills with their version, and with their grant", async () => {
  const { server, owner, first, guest, addVersion, setLink } = await readyRound(clipPath());
  await guest.post("Note");
  await addVersion(clipPath());
  const [{ stillUrl }] = await guest.earlier();
  const statuses = async () => [
    (await fetchAs(guest.grantToken, stillUrl)).status,
    (await guest.changes(`from=${first}`)).status,
    (await guest.earlier()).length,
  ];
  const { videos } = owner.client;
  expect(await statuses()).toEqual([200, 200, 1]);
  await videos.trash({ videoId: first, onlyVersion: true });
  expect(await statuses()).toEqual([404, 404, 0]);
  await videos.restore({ videoId: first });
  expect(await statuses()).toEqual([200, 200, 1]);
  await setLink({ expiresAt: server.now() + HOUR });
  server.advance(HOUR);
  expect(await statuses()).toEqual([401, 401, undefined]);
});

it("answers 503 only for its own failure, keeps no failure, and notices a lost original", async () => {
  const ffmpeg = await controlledFfmpeg(await temporaryFolder(), "start_pts=0:end_pts=1*mjpeg*pipe:1");
  const { server, owner, first, guest, addVersion } = await readyRound(clipPath(), {
    ffmpeg: ffmpeg.program,
  });
  await guest.post("One");
  await guest.post("Two", { timestampSeconds: 2 });
  await addVersion(clipPath());
  await expect.poll(() => server.storedFiles("thumbnails")).toHaveLength(2);
  await expect.poll(async () => (await guest.changes()).body.status).toBe("ready");
  const [one, two] = await guest.earlier();
  const statusOf = async ({ stillUrl }) => (await fetchAs(guest.grantToken, stillUrl)).status;
  await ffmpeg.instead("kill -9 $$");
  expect(await statusOf(one)).toBe(503);
  await ffmpeg.instead('echo "Invalid data found when processing input" >&2; exit 1');
  expect(await statusOf(one)).toBe(404);
  await ffmpeg.mend();
  expect(await statusOf(one)).toBe(200);

  const original = (await server.storedFiles("original")).find(({ videoId }) => videoId === first);
  await rm(join(server.data, "media", original.key));
  expect(await statusOf(two)).toBe(404);
  expect(await owner.client.videos.get({ videoId: first })).toMatchObject({ status: "failed" });
  expect(await guest.earlier()).toMatchObject([{ place: { state: "same" } }, { place: { state: "same" } }]);
});
