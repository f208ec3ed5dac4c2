import { cp, rm } from "node:fs/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import * as Y from "yjs";
import { syncClient } from "../../server/src/testing/sync-client.ts";
import { temporaryFolder, testServer } from "../../server/src/testing/test-server.ts";
import { reelpass } from "../support/cli.ts";
import { engineDevice } from "./engine-device.ts";

async function serverDocument(server) {
  const client = syncClient(server.url, server.owner);
  await client.synced();
  client.provider.destroy();
  return client.doc;
}

/** Two documents that disagree under one client id and clock look alike by their state vectors, and differ in this. */
const contentOf = (doc) =>
  Object.fromEntries(["videos", "links", "edits"].map((name) => [name, doc.getMap(name).toJSON()]));

async function storedOn({ db }) {
  const doc = new Y.Doc();
  for (const { data } of await db.updates.toArray()) {
    Y.applyUpdate(doc, data);
  }
  return doc;
}

it("has one client id for each device however often it restarts, and one for each run of the server", async () => {
  const server = await testServer();
  const { owner } = server;
  const videoId = await owner.addVideo();
  const devices = [await engineDevice(server, owner), await engineDevice(server, owner)];
  for (let round = 0; round < 4; round++) {
    for (const device of devices) {
      await device.restartWorker();
      await device.settled();
      await device.shareLinksOf(owner.teamId).create({ videoId });
      await device.settled();
    }
    await server.restart();
    await owner.client.shareLinks.remove(await owner.addLink({ videoId, label: "Cleared by the server" }));
  }
  expect((await serverDocument(server)).store.clients.size).toBe(2 + 5);
});

it.each(["is stopped", "runs on"])(
  "splits nothing when the database is rolled back and the server %s",
  async (how) => {
    const server = await testServer();
    const { owner } = server;
    const videoId = await owner.addVideo();
    const device = syncClient(server.url, owner);
    const { updateSeq } = await server.sql.selectFrom("teams").selectAll().executeTakeFirst();
    const lost = await owner.addLink({ videoId });
    await expect.poll(() => device.links.size).toBe(1);
    device.provider.disconnect();
    // In place, as a snapshot would: every other file stays exactly as it is.
    await server.sql.deleteFrom("teamUpdates").where("seq", ">", updateSeq).execute();
    await server.sql.deleteFrom("links").execute();
    await server.sql.updateTable("teams").set({ updateSeq }).execute();
    await (how === "is stopped"
      ? server.restart()
      : server.running.services.rooms.of(owner.teamId).log.unload());

    const later = await owner.addLink({ videoId });
    device.provider.connect();
    await device.saved();
    expect([await server.statusOf(lost.token), await server.statusOf(later.token)]).toEqual(["ok", "ok"]);
    expect(contentOf(device.doc)).toEqual(contentOf(await serverDocument(server)));
  },
);

const step = fc.record({
  act: fc.constantFrom(
    ..."write write write write writeOnAll api kill cut mend copyProfile secondTab backUp restore putBackCopy restartServer".split(
      " ",
    ),
  ),
  which: fc.nat(),
});

it("loses nothing and splits nothing under kills, two tabs, copied profiles, restores and a copied-back data folder", {
  timeout: 120_000,
}, async () => {
  async function play(steps) {
    const server = await testServer();
    const { owner } = server;
    const videoId = await owner.addVideo();
    const devices = [await engineDevice(server, owner)];
    const made = [];
    const write = async (device) =>
      made.push((await device.shareLinksOf(owner.teamId).create({ videoId })).linkId);
    async function settle() {
      for (const device of devices) {
        device.line.mend();
        await device.restartWorker();
      }
      for (const device of devices) {
        await device.settled();
      }
    }
    await settle();
    await write(devices[0]);
    await settle();

    const spare = await temporaryFolder();
    let backups = 0;
    const backUp = () =>
      server.restart(() =>
        cp(server.data, `${spare}/${++backups}`, { recursive: true, preserveTimestamps: true }),
      );
    await backUp();
    /** What only the server holds goes with it, so the devices are given it first. */
    async function goBack(how) {
      await settle();
      await server.restart(async () => {
        await rm(server.data, { recursive: true });
        await how(`${spare}/${backups}`);
      });
      // Before any device is back, so under the clocks that they already hold.
      made.push((await owner.addLink({ videoId })).linkId);
    }

    for (const { act, which } of steps) {
      const device = devices[which % devices.length];
      const addTwin = async (options) =>
        devices.length < 4 && devices.push(await engineDevice(server, owner, options));
      await {
        write: () => write(device),
        writeOnAll: () => Promise.all(devices.map(write)),
        api: async () => made.push((await owner.addLink({ videoId })).linkId),
        kill: device.restartWorker,
        cut: device.line.cut,
        mend: device.line.mend,
        copyProfile: () => addTwin({ copyOf: device }),
        secondTab: () => addTwin({ besides: device }),
        backUp,
        restore: () =>
          goBack(async (folder) => {
            await reelpass(["backup", `${folder}-${made.length}`, "--data", folder]);
            expect(
              await reelpass(["restore", `${folder}-${made.length}`, "--data", server.data]),
            ).toMatchObject({ code: 0 });
          }),
        putBackCopy: () =>
          goBack((folder) => cp(folder, server.data, { recursive: true, preserveTimestamps: true })),
        restartServer: () => server.restart(),
      }[act]();
    }

    await settle();
    expect((await owner.client.shareLinks.list({ videoId })).map(({ linkId }) => linkId).sort()).toEqual(
      made.sort(),
    );
    const content = contentOf(await serverDocument(server));
    for (const device of devices) {
      await expect.poll(async () => contentOf(await storedOn(device))).toEqual(content);
      await device.close();
    }
    await server.stop();
  }

  const steps = (...acts) => [acts.map((act) => ({ act, which: 0 }))];
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 12, maxLength: 20 }), play), {
    seed: 17,
    numRuns: 7,
    endOnFailure: true,
    examples: [
      steps("copyProfile", "writeOnAll", "writeOnAll", "secondTab", "writeOnAll"),
      steps("api", "write", "putBackCopy", "write"),
    ],
  });
});
