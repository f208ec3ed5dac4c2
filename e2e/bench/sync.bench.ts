import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { addLinks, linkTo } from "../support/seed.ts";
import { test as base, expect } from "../support/test.ts";
import { inTurns, median, memoryOf, percentile, processorTimeOf, report, untilAll } from "./measure.ts";
import { Y } from "./peers/stock-clients.js";
import { HOCUSPOCUS_STORE_DELAY, startSyncServers } from "./sync-servers.ts";

const test = base.extend({
  async servers({ folder }, use) {
    const servers = await startSyncServers(folder);
    await use(servers);
    await Promise.all(Object.values(servers).map((server) => server.stop()));
  },
});

const each = (servers, run) =>
  Object.fromEntries(Object.entries(servers).map(([name, server]) => [name, () => run(server, name)]));

/** A team's document as one update, written by `clients` Yjs client ids. */
function history(links, clients) {
  const doc = new Y.Doc();
  doc.transact(() => {
    for (let client = 0; client < clients; client++) {
      doc.clientID = 1_000_000 + client;
      addLinks(doc, links / clients, (client * links) / clients);
    }
  });
  return Y.encodeStateAsUpdate(doc);
}

async function seededTeam(server, update) {
  const teamId = await server.newTeam();
  const writer = await server.connect(teamId);
  Y.applyUpdate(writer.doc, update);
  await writer.saved();
  return { teamId, writer };
}

async function withTwentyDevices(server, update, work) {
  const { teamId, writer } = await seededTeam(server, update);
  const devices = await Promise.all(Array.from({ length: 20 }, () => server.connect(teamId)));
  await untilAll(devices, (doc) => doc.getMap("links").size > 0);
  await sleep(500);
  const result = await work(writer.doc, devices);
  for (const device of [writer, ...devices]) {
    device.close();
  }
  // So that storing this round's document does not fall in the next contender's turn.
  await sleep(1000);
  return result;
}

const pick = (results, field) =>
  Object.fromEntries(Object.entries(results).map(([name, result]) => [name, result[field]]));

function reportBeside(work, unit, { reelpass, hocuspocus, stock }, target) {
  report(work, unit, reelpass, ["Hocuspocus", hocuspocus], target);
  if (stock) {
    report("… the same", unit, reelpass, ["y-websocket, no storage", stock]);
  }
}

// With 5,000 ids every update costs each stock client milliseconds, so those runs are shorter.
for (const { clients, links, burst, edits, suffix } of [
  { clients: 1, links: 10, burst: 3000, edits: 300, suffix: "" },
  { clients: 5000, links: 5000, burst: 100, edits: 40, suffix: ", 5,000 client ids" },
]) {
  test(`new links to 20 devices${suffix}`, async ({ servers }) => {
    const update = history(links, clients);
    const send = (server) => async (doc, devices) => {
      const [videoId] = doc.getMap("videos").keys();
      const entries = Array.from({ length: burst }, () => [newId(), linkTo(videoId)]);
      // Storing is part of the work, and Hocuspocus does it later. That of the history is not.
      await sleep(HOCUSPOCUS_STORE_DELAY);
      const timeBefore = processorTimeOf(server.pid());
      const start = performance.now();
      for (const [id, link] of entries) {
        doc.getMap("links").set(id, link);
      }
      await untilAll(devices, (theirs) => theirs.getMap("links").has(entries.at(-1)[0]));
      const rate = burst / ((performance.now() - start) / 1000);
      expect(devices.map((device) => device.doc.getMap("links").size)).toEqual(Array(20).fill(links + burst));
      await sleep(HOCUSPOCUS_STORE_DELAY);
      return { rate, time: 1000 * (processorTimeOf(server.pid()) - timeBefore) };
    };
    const results = await inTurns(
      3,
      each(servers, (server) => withTwentyDevices(server, update, send(server))),
    );
    const work = `${burst.toLocaleString("en")} new links to 20 devices${suffix}`;
    reportBeside(`${work}, the server's CPU time`, "ms", pick(results, "time"), { atMost: 0.5 });
    reportBeside(`${work}, their rate`, "links/s", pick(results, "rate"));
  });

  test(`one edit to 20 devices${suffix}`, async ({ servers }) => {
    const update = history(links, clients);
    const edit = async (doc, devices) => {
      const [target] = doc.getMap("links").keys();
      const times = [];
      for (let count = 0; count < edits; count++) {
        await sleep(5);
        const id = newId();
        const arrived = untilAll(devices, (theirs) => theirs.getMap("edits").has(id));
        const start = performance.now();
        doc.getMap("edits").set(id, { target, at: Date.now() + count, set: { label: `Label ${count}` } });
        await arrived;
        times.push(performance.now() - start);
      }
      return { median: median(times), p99: percentile(times, 0.99) };
    };
    const times = await inTurns(
      clients === 1 ? 5 : 3,
      each(servers, (server) => withTwentyDevices(server, update, edit)),
    );
    reportBeside(`One edit to 20 devices, median${suffix}`, "ms", pick(times, "median"), { atMost: 1.5 });
    reportBeside(`One edit to 20 devices, p99${suffix}`, "ms", pick(times, "p99"));
  });

  test(`first sync of 10,000 links${suffix}`, async ({ servers: { stock: _, ...stored } }) => {
    const update = history(10_000, clients);
    const teams = new Map();
    for (const server of Object.values(stored)) {
      const { teamId, writer } = await seededTeam(server, update);
      writer.close();
      teams.set(server, teamId);
    }
    const times = await inTurns(
      5,
      each(stored, async (server) => {
        await server.restart();
        await sleep(500);
        const start = performance.now();
        const device = await server.connect(teams.get(server));
        const time = performance.now() - start;
        expect(device.doc.getMap("links").size).toBe(10_000);
        device.close();
        return time;
      }),
    );
    reportBeside(`First sync of 10,000 links, cold server${suffix}`, "ms", times, { atMost: 1 });
  });
}

test("1,000 idle devices in 100 teams", async ({ servers }) => {
  const teams = new Map();
  for (const server of Object.values(servers)) {
    teams.set(server, []);
    for (let count = 0; count < 100; count++) {
      const { teamId, writer } = await seededTeam(server, history(100, 1));
      await sleep(10);
      writer.close();
      teams.get(server).push(teamId);
    }
  }
  const sizes = await inTurns(
    3,
    each(servers, async (server) => {
      await server.restart();
      const devices = [];
      for (const teamId of teams.get(server)) {
        devices.push(...(await Promise.all(Array.from({ length: 10 }, () => server.connect(teamId)))));
      }
      expect(devices.filter(({ doc }) => doc.getMap("links").size === 100)).toHaveLength(1000);
      await sleep(12_000);
      const size = memoryOf(server.pid());
      for (const device of devices) {
        device.close();
      }
      return size;
    }),
  );
  reportBeside("1,000 idle devices in 100 teams, resident memory", "MB", sizes, { atMost: 1 });
});
