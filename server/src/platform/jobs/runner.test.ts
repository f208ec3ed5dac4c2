import { once } from "node:events";
import { MINUTE, SECOND } from "@reelpass/shared/time";
import { expect, it, onTestFinished } from "vitest";
import { testServer } from "../../testing/test-server.ts";
import { changeTeam } from "../db/team/change-team.ts";
import { cancelJobs, claimJob, LEASE_LENGTH } from "./queue.ts";
import { startRunner } from "./runner.ts";

/** A server that leaves the queue to the test's own runners. */
async function queue() {
  const server = await testServer({ jobs: "0" });
  const { services } = server.running;
  const teams = { a: server.owner.teamId, b: (await server.owner.outsider()).teamId };
  const started = [];
  const clock = { time: 0 };
  return {
    server,
    clock,
    started,
    rows: () => server.sql.selectFrom("jobs").selectAll().execute(),
    wake: () => services.database.announce({ type: "jobs" }),
    /** A subject's first letter names its team. */
    async add(kind, ...subjects) {
      for (const subjectId of subjects) {
        await changeTeam(services, teams[subjectId[0]], (change) => change.enqueue({ kind, subjectId }));
      }
    },
    async run(work, slots = { light: 1, heavy: 1 }) {
      const handle = (job, signal) => started.push(job.subjectId) && work(job, signal);
      const runner = await startRunner(
        { ...services, now: () => clock.time },
        { inspect: handle, poster: handle, convert: handle },
        slots,
      );
      onTestFinished(runner.stop);
      return runner;
    },
  };
}

const untilStopped = (_, signal) => once(signal, "abort").then(() => signal.throwIfAborted());

it("runs the higher priority first, and lets teams take turns", async () => {
  const { add, run, started, rows } = await queue();
  await add("poster", "a-poster");
  await add("inspect", "a1", "a2", "a3", "a4", "b1", "b2");
  await run(async () => undefined);
  await expect.poll(rows).toEqual([]);
  const pairs = [started.slice(0, 2).sort(), started.slice(2, 4).sort(), started.slice(4)];
  expect(pairs).toEqual([
    ["a1", "b1"],
    ["a2", "b2"],
    ["a3", "a4", "a-poster"],
  ]);
});

it("keeps a slot free of one team's backlog, and light work clear of heavy", async () => {
  const { add, run, started } = await queue();
  await add("convert", "a1", "a2", "a3");
  await run(untilStopped, { light: 1, heavy: 2 });
  await expect.poll(() => started).toEqual(["a1"]);
  await add("convert", "b1");
  await add("inspect", "a-light");
  await expect.poll(() => started.toSorted()).toEqual(["a-light", "a1", "b1"]);
});

it("logs a failure and tries again ever later, without giving up", async () => {
  const { server, clock, add, run, rows, wake } = await queue();
  await add("inspect", "a1");
  await run(async ({ attempts }) => attempts > 12 || Promise.reject(new Error("The disk is away")));
  for (const [index, seconds] of [1, 2, 4, 8, 16, 32, 64, 128, 256, 512, 900, 900].entries()) {
    const runAt = clock.time + seconds * SECOND;
    await expect
      .poll(rows)
      .toMatchObject([{ attempts: index + 1, runAt, lastError: "Error: The disk is away" }]);
    clock.time = runAt;
    wake();
  }
  await expect.poll(rows).toEqual([]);
  expect(server.logs.filter((line) => line.includes("The disk is away"))).toHaveLength(12);
});

it("gives a job to one claimant, and to the next only when that lease has run out", async () => {
  const { server, add } = await queue();
  await add("convert", "a1", "a2");
  const claim = (holder, now) => claimJob(server.sql, { holder, now, kinds: ["convert"], exceptGroups: [] });
  const claims = await Promise.all(["w", "x", "y", "z"].map((holder) => claim(holder, 0)));
  expect(claims.flatMap((job) => job?.subjectId ?? []).sort()).toEqual(["a1", "a2"]);
  expect(await claim("late", LEASE_LENGTH - 1)).toBe(undefined);
  expect(await claim("heir", LEASE_LENGTH)).toMatchObject({ attempts: 2, leaseHolder: "heir" });
});

it("renews a running job's lease, stops it when it is cancelled, and frees the rest on a stop", async () => {
  const { server, clock, add, run, started, rows, wake } = await queue();
  await add("convert", "a1", "a2");
  const runner = await run(untilStopped);
  await expect.poll(() => started).toEqual(["a1"]);
  clock.time += MINUTE;
  await expect
    .poll(async () => (await rows()).some(({ leaseEndsAt }) => leaseEndsAt > clock.time))
    .toBe(true);
  await cancelJobs(server.sql, ["a1"]);
  wake();
  await expect.poll(() => started).toEqual(["a1", "a2"]);
  await runner.stop();
  expect(await rows()).toMatchObject([{ subjectId: "a2", leaseEndsAt: 0, lastError: null }]);
});

it("keeps no job from a transaction that fails", async () => {
  const { server, rows } = await queue();
  const failing = changeTeam(server.running.services, server.owner.teamId, async (change) => {
    await change.enqueue({ kind: "inspect", subjectId: "a1" });
    throw new Error("No");
  });
  await expect(failing).rejects.toThrow("No");
  expect(await rows()).toEqual([]);
});
