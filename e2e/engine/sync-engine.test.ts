import { LIMITS } from "@reelpass/shared/limits";
import fc from "fast-check";
import { expect, it, onTestFinished } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { engineDevice } from "./engine-device.ts";

const summary = ({ linkId, label, expiresAt, allowDownload }) => ({
  linkId,
  label,
  expiresAt,
  allowDownload,
});
const byId = (links) => links.map(summary).sort((first, second) => (first.linkId < second.linkId ? -1 : 1));

it("offers create, list, update and remove with no network, and refuses bad input there too", async () => {
  const server = await testServer();
  const { teamId } = server.owner;
  const videoId = await server.owner.addVideo();
  const device = await engineDevice(server, server.owner);
  await device.settled();
  device.line.cut();
  const shareLinks = device.shareLinksOf(teamId);
  const [kept, dropped] = [
    await shareLinks.create({ videoId, password: "one" }),
    await shareLinks.create({ videoId }),
  ];
  await expect(shareLinks.update({ linkId: kept.linkId, expiresInDays: 0 })).rejects.toThrow(
    "expiresInDays must be a number above 0",
  );
  await expect(shareLinks.create({ videoId, password: "x".repeat(257) })).rejects.toThrow(
    "password must be at most 256",
  );
  await shareLinks.update({ linkId: kept.linkId, password: "two", allowDownload: true });
  await shareLinks.remove(dropped);
  expect(await shareLinks.list({ videoId })).toMatchObject([
    { ...kept, creatorName: "Owner", hasPassword: true, allowDownload: true, expiresAt: null },
  ]);

  device.line.mend();
  await device.settled();
  expect([(await server.askGrant(kept.token, "two")).ok, await server.statusOf(dropped.token)]).toEqual([
    true,
    "missing",
  ]);
});

it("gives links the server's public address, even if the device signed in at another", async () => {
  const server = await testServer({ "public-url": "https://example.com/review" });
  const videoId = await server.owner.addVideo();
  const device = await engineDevice(server, server.owner);
  await device.settled();
  const shareLinks = device.shareLinksOf(server.owner.teamId);
  const { token, url } = await shareLinks.create({ videoId });
  expect(url).toBe(`https://example.com/review/share/${token}`);
  expect(await shareLinks.list({ videoId })).toMatchObject([{ url }]);
});

it("reports what a full team refuses, still deletes, and goes on syncing", async () => {
  const server = await testServer();
  const { videoId, linkId, token } = await server.owner.addLink();
  const device = await engineDevice(server, server.owner);
  await device.settled();
  const real = LIMITS.linksPerTeam;
  LIMITS.linksPerTeam = 1;
  onTestFinished(() => Object.assign(LIMITS, { linksPerTeam: real }));
  device.line.cut();
  const shareLinks = device.shareLinksOf(server.owner.teamId);
  await shareLinks.create({ videoId, label: "One too many" });
  await shareLinks.remove({ linkId });
  device.line.mend();

  await expect.poll(() => server.statusOf(token)).toBe("missing");
  expect(await device.db.notices.toArray()).toMatchObject([
    {
      message: "A team can make at most 1 links.",
      changes: ["Create the link “One too many” to “Launch cut”"],
    },
  ]);
  await device.db.notices.clear();
  await device.settled();
  expect(await shareLinks.list({ videoId })).toEqual([]);
});

const step = fc.record({
  act: fc.constantFrom(
    "create",
    "create",
    "edit",
    "edit",
    "edit",
    "remove",
    "cut",
    "mend",
    "mend",
    "stopWorker",
    "restartServer",
  ),
  which: fc.nat(2),
  pick: fc.nat(),
});

it("brings three copies of the extension's engine and the server to one list, whatever is cut or restarted", async () => {
  const server = await testServer();
  const { owner } = server;
  const devices = [
    await engineDevice(server, owner),
    await engineDevice(server, owner),
    await engineDevice(server, owner),
  ];
  const listOn = (device, videoId) => device.shareLinksOf(owner.teamId).list({ videoId });

  async function play(steps) {
    const { videoId, linkId } = await owner.addLink();
    await expect
      .poll(async () => (await Promise.all(devices.map((device) => listOn(device, videoId)))).flat())
      .toHaveLength(3);
    const living = new Set([linkId]);
    for (const [index, { act, which, pick }] of steps.entries()) {
      const device = devices[which];
      const shareLinks = device.shareLinksOf(owner.teamId);
      const known = await listOn(device, videoId);
      const target = known[pick % known.length]?.linkId;
      // Another device's deletion may arrive between the read above and the write.
      const unlessDeleted = (error) => expect(error.message).toBe("It has already been deleted.");
      const actions = {
        create: async () => living.add((await shareLinks.create({ videoId })).linkId),
        edit: () =>
          target &&
          shareLinks
            .update({
              linkId: target,
              ...(pick % 2 ? { label: `Step ${index}` } : { expiresInDays: index + 1 }),
            })
            .catch(unlessDeleted),
        remove: () =>
          target && shareLinks.remove({ linkId: target }).then(() => living.delete(target), unlessDeleted),
        cut: device.line.cut,
        mend: device.line.mend,
        stopWorker: device.restartWorker,
        restartServer: server.restart,
      };
      await actions[act]();
    }

    for (const device of devices) {
      device.line.mend();
      await device.restartWorker();
      await device.settled();
    }
    const onServer = byId(await owner.call("GET", `/videos/${videoId}/links`).then(({ body }) => body));
    expect(onServer.map((link) => link.linkId)).toEqual([...living].sort());
    for (const device of devices) {
      await expect.poll(async () => byId(await listOn(device, videoId))).toEqual(onServer);
    }
  }

  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 40 }), play), {
    seed: 11,
    numRuns: 8,
    endOnFailure: true,
  });
});

it("takes a new team's first facts as news, and not as a restore", async () => {
  const server = await testServer();
  const device = await engineDevice(server, server.owner);
  await device.settled();
  const [{ newsSince }] = await device.db.teams.toArray();
  await server.askGrant((await server.owner.addLink()).token);
  await expect.poll(() => device.db.unread.toArray()).toMatchObject([{ kind: "firstView" }]);
  expect(await device.db.teams.toArray()).toMatchObject([{ newsSince }]);
});
