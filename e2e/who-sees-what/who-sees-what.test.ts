// Random runs of a team's work against the real server: two of today's devices, an older extension and a script.
// After every step, real grants are asked what each link shows and for its ZIP, and the answers are held against the model.
// SHARING_RUNS and SHARING_SEED give a longer or another search.
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { testServer } from "../../server/src/testing/test-server.ts";
import { downloadCheck } from "./downloads.ts";
import { earlierThreadCheck } from "./earlier-threads.ts";
import { currentDevice, olderDevice, script } from "./members.ts";
import { act, emptyModel, mayShow, merge, shows } from "./model.ts";
import { STEPS, sceneFor } from "./steps.ts";

const RUNS = Number(process.env.SHARING_RUNS ?? 8);
const SEED = Number(process.env.SHARING_SEED ?? 1);

const WEIGHTS = {
  ...{
    add: 1,
    addVersion: 4,
    share: 4,
    shareCollection: 1,
    stack: 4,
    takeOut: 3,
    collect: 3,
    chooseVersions: 2,
  },
  ...{ trash: 3, restore: 3, delete: 2, purge: 1, trashOrRestoreCollection: 1 },
};
const OPENING = ["add", "add", "add", "addVersion", "share", "share", "shareCollection", "collect"];

const stepOf = (names) =>
  fc.record({
    name: fc.constantFrom(...names),
    who: fc.nat(3),
    picks: fc.array(fc.nat(1000), { minLength: 2, maxLength: 2 }),
    flag: fc.boolean(),
  });

function runOf(weights) {
  const names = Object.entries(weights).flatMap(([name, weight]) => Array(weight).fill(name));
  const opening = OPENING.map((name) => stepOf([name]).map((step) => ({ ...step, who: step.who % 3 })));
  const rest = fc.array(stepOf(names), { minLength: 30, maxLength: 30 });
  return fc.noBias(fc.tuple(fc.tuple(...opening), rest).map((parts) => parts.flat()));
}

/** A recipient who keeps their grant for as long as it lasts. */
function recipientOf(server, token) {
  let guest;
  const ask = async (videoId = "") => guest("GET", `/grant/video?videoId=${videoId}`);
  return async (videoIds) => {
    if (!guest || (await ask()).status === 401) {
      guest = (await server.statusOf(token)) === "ok" ? await server.guest(token) : undefined;
    }
    const answers = guest ? await Promise.all(videoIds.map(ask)) : [];
    return { guest, shown: videoIds.filter((_, index) => answers[index]?.status === 200) };
  };
}

async function playRun(server, devices, steps) {
  const { client, call } = server.owner;
  const teamId = (await call("POST", "/teams", { name: "Run" })).body.id;
  const model = emptyModel();
  for (const title of ["One", "Other"]) {
    model.collections[(await client.collections.create({ teamId, title })).collectionId] = {};
  }
  const { collectionId: signalId } = await client.collections.create({ teamId, title: "0" });
  const members = [
    await devices[0](teamId),
    await devices[1](teamId),
    olderDevice(server, teamId),
    script(server, teamId),
  ];
  /** By offline member: their view, what they have done since, and how many actions the server had then. */
  const apart = new Map();
  const recipients = new Map();
  const earlier = earlierThreadCheck(server.owner, model);
  const downloads = downloadCheck(server, model);
  const story = [];
  let arrivals = 0;
  let haveCrossed = false;
  let clock = 0;

  /** Waits until every device that is online has all that the server has. */
  async function catchUp() {
    const title = String(++clock);
    await client.collections.update({ collectionId: signalId, title });
    for (const member of members.filter((each) => each.hasHeard && !apart.has(each))) {
      await expect.poll(() => member.hasHeard(signalId, title), { interval: 5 }).toBe(true);
    }
  }

  async function arrive(member, actions, isStale = false) {
    await member.sent?.();
    if (isStale) {
      haveCrossed = true;
      merge(model, actions, clock);
    }
    for (const action of actions) {
      // An older extension cannot see the trash, so moving or sharing a video that is there crosses the trashing.
      const ids = { move: action.ids, share: [action.videoId] }[action.type] ?? [];
      haveCrossed ||= member.isOlder && ids.some((id) => model.videos[id]?.trash);
      if (!isStale) {
        act(model, action);
      }
      arrivals += 1;
      if (action.token) {
        recipients.set(action.id, recipientOf(server, action.token));
      }
    }
    await catchUp();
    await earlier.prepare();
    await downloads.prepare();
    const videoIds = Object.keys(model.videos);
    for (const [id, link] of Object.entries(model.links)) {
      const { guest, shown } = await recipients.get(id)(videoIds);
      const allowed = (haveCrossed ? mayShow : shows)(model, link);
      const context = `link ${id} after\n${story.join("\n")}\n`;
      expect(
        shown.filter((videoId) => !allowed.includes(videoId)),
        `too much through ${context}`,
      ).toEqual([]);
      expect(
        allowed.filter((videoId) => !haveCrossed && !shown.includes(videoId)),
        `too little through ${context}`,
      ).toEqual([]);
      await earlier.check(id, guest, shown, { haveCrossed, context });
      await downloads.check(id, guest?.grantToken, shown, context);
    }
  }

  async function reconnect(member) {
    const { actions, since } = apart.get(member);
    story.push(`${members.indexOf(member)} reconnects`);
    apart.delete(member);
    await member.goOnline();
    await arrive(member, actions, actions.length > 0 && since < arrivals);
  }

  await catchUp();
  try {
    for (const step of steps) {
      const member = members[step.who];
      // Each step gets a later millisecond than any edit of the step before.
      await sleep(4);
      clock += 1;
      if (step.name !== "line") {
        const away = apart.get(member);
        const done = await STEPS[step.name](sceneFor(member, away?.view ?? model, step, clock));
        const action = done && { ...done, at: clock, isOlder: member.isOlder };
        story.push(...(action ? [`${step.who} ${JSON.stringify(action)}`] : []));
        if (action && away) {
          away.actions.push(act(away.view, action));
        } else if (action) {
          await arrive(member, [action]);
        }
      } else if (apart.has(member)) {
        await reconnect(member);
      } else if (member.goOffline) {
        story.push(`${step.who} goes offline`);
        await member.goOffline();
        apart.set(member, { view: structuredClone(model), actions: [], since: arrivals });
      }
    }
    for (const member of [...apart.keys()]) {
      clock += 1;
      await reconnect(member);
    }
  } catch (error) {
    throw error.name === "AssertionError" ? error : new Error(`after\n${story.join("\n")}`, { cause: error });
  } finally {
    members[2].close();
  }

  // Nothing is destroyed that nobody deleted.
  const idsWhere = async (trashed) =>
    (await client.videos.list({ teamId, limit: 200, trashed })).videos.map(({ videoId }) => videoId);
  const kept = Object.keys(model.videos).filter((id) => !model.videos[id].isDeleted);
  expect(
    [await idsWhere(false), await idsWhere(true)].map((ids) => ids.sort()),
    story.join("\n"),
  ).toEqual(
    [false, true].map((trashed) => kept.filter((id) => Boolean(model.videos[id].trash) === trashed).sort()),
  );
}

async function search(weights, numRuns) {
  const server = await testServer({
    "address-limit": "100000",
    "server-limit": "100000",
    "log-level": "warn",
  });
  const devices = [await currentDevice(server), await currentDevice(server)];
  await fc.assert(
    fc.asyncProperty(runOf(weights), (steps) => playRun(server, devices, steps)),
    {
      seed: SEED,
      numRuns,
      endOnFailure: true,
      reporter: ({ failed, errorInstance }) => {
        if (failed) {
          throw errorInstance;
        }
      },
    },
  );
}

const timeout = RUNS * 30_000;

it("shows exactly what the members chose, while all are online", { timeout }, () =>
  search(WEIGHTS, Math.ceil(RUNS / 3)),
);

it("shows no more than they chose, and loses no video, when devices go offline and merge", { timeout }, () =>
  search({ ...WEIGHTS, line: 9 }, RUNS),
);
