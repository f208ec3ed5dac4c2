import { expect, it } from "vitest";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { clipPath } from "../../testing/test-server.ts";
import { versionStack } from "../../testing/version-stack.ts";
import { publishMatch } from "./publish-match.ts";

const NO_FFMPEG = { ffmpeg: "no-such-program" };

it("asks for the maps to the newest version from the one before, and from those with comments", async () => {
  const { ids, addVersion, comment, published } = await versionStack([null], NO_FFMPEG);
  await comment(ids[0]);
  expect(await published()).toEqual([]);
  for (let added = 0; added < 3; added++) {
    await addVersion(null);
  }
  const wanted = ["1>2", "1>3", "1>4", "2>3", "3>4"].map((pair) => `${pair} pending`);
  expect(await published()).toEqual(wanted);
  await comment(ids[1]);
  expect(await published()).toEqual([...wanted, "2>4 pending"].sort());
});

it("follows versions that are trashed, taken out and put back, and erases a deleted one's maps", async () => {
  const { server, owner, ids, published } = await versionStack([null, null, null, null], NO_FFMPEG);
  const { videos } = owner.client;
  const pairs = async () => (await published()).map((line) => line.slice(0, 3)).join(" ");
  await videos.trash({ videoId: ids[2], onlyVersion: true });
  expect(await pairs()).toBe("1>2 2>3 2>4 3>4");
  await videos.update({ videoId: ids[1], versionOf: null });
  expect(await pairs()).toBe("1>2 1>4 2>3 2>4 3>4");
  await videos.update({ videoId: ids[1], versionOf: ids[0] });
  expect(await pairs()).toBe("1>2 1>4 2>3 2>4 3>4 4>2");
  await videos.remove({ videoId: ids[3] });
  expect(await pairs()).toBe("1>2 2>3");
  expect(await server.sql.selectFrom("cutMaps").select("id").execute()).toHaveLength(2);
});

it("cannot match without ffmpeg, or a file that failed, and waits again for a new upload", async () => {
  const { owner, ids, comment, published, untilIdle, addVersion } = await versionStack(
    [null, null],
    NO_FFMPEG,
  );
  const upload = (path) => owner.client.videos.upload({ videoId: ids[1], path });
  await comment(ids[0]);
  await expect(upload(import.meta.filename)).rejects.toThrow();
  expect(await published()).toEqual(["1>2 unavailable"]);
  expect(await owner.client.comments.listEarlier({ videoId: ids[1] })).toMatchObject([
    { place: { state: "unsure", unmatched: true, nearSeconds: 1 } },
  ]);
  await upload(clipPath());
  await addVersion(clipPath());
  await untilIdle();
  expect(await published()).toEqual(["1>2 unavailable", "1>3 unavailable", "2>3 unavailable"]);
});

it("fills a direct match from the neighbours' maps, though they are ready later", async () => {
  const { server, owner, ids } = await versionStack([null, null, null], NO_FFMPEG);
  const publish = (from, to, ...spans) =>
    changeTeam(server.running.services, owner.teamId, (change) =>
      publishMatch(change, { fromVideoId: ids[from], videoId: ids[to] }, { status: "ready", spans }),
    );
  const spans = async () => (await owner.client.videos.getChanges({ videoId: ids[2], from: ids[0] })).spans;
  const whole = { start: 0, end: 4, fromStart: 0, fromEnd: 4 };
  const apart = [
    { kind: "added", start: 0, end: 4, fromStart: null, fromEnd: null },
    { kind: "removed", start: null, end: null, fromStart: 0, fromEnd: 4 },
  ];
  await publish(0, 2, ...apart);
  await publish(1, 2, { kind: "changed", what: "picture", ...whole });
  expect(await spans()).toEqual(apart);
  await publish(0, 1, { kind: "same", ...whole });
  expect(await spans()).toEqual([{ kind: "changed", what: "picture", ...whole }]);
});

it("fills every pair that a late step joins, each through its own steps", async () => {
  const { server, owner, ids } = await versionStack([null, null, null, null], NO_FFMPEG);
  const publish = (from, to, ...spans) =>
    changeTeam(server.running.services, owner.teamId, (change) =>
      publishMatch(change, { fromVideoId: ids[from], videoId: ids[to] }, { status: "ready", spans }),
    );
  const added = (end) => ({ kind: "added", start: 0, end, fromStart: null, fromEnd: null });
  // Each version adds a second at the front.
  const lengthOf = (position) => 4 + position;
  const pairs = [
    [0, 2],
    [0, 3],
    [1, 3],
  ];
  for (const [from, to] of pairs) {
    const removed = { kind: "removed", start: null, end: null, fromStart: 0, fromEnd: lengthOf(from) };
    await publish(from, to, added(lengthOf(to)), removed);
  }
  for (const from of [0, 2, 1]) {
    const kept = { kind: "same", start: 1, end: lengthOf(from + 1), fromStart: 0, fromEnd: lengthOf(from) };
    await publish(from, from + 1, added(1), kept);
  }
  for (const [from, to] of pairs) {
    expect((await owner.client.videos.getChanges({ videoId: ids[to], from: ids[from] })).spans).toEqual([
      added(to - from),
      { kind: "changed", start: to - from, end: lengthOf(to), fromStart: 0, fromEnd: lengthOf(from) },
    ]);
  }
});

it("cannot match an embed, and queues no work for it", async () => {
  const { server, owner, ids, published } = await versionStack([null], NO_FFMPEG);
  const device = syncClient(server.url, owner);
  const source = { kind: "embed", provider: "youtube", id: "aqz-KE-bpKQ" };
  ids.push(device.addVideo({ source, stackId: ids[0], stackedAt: Date.now() + 1000 }));
  await device.saved();
  expect(await published()).toEqual(["1>2 unavailable"]);
  expect(await server.sql.selectFrom("jobs").selectAll().where("kind", "=", "fingerprint").execute()).toEqual(
    [],
  );
});
