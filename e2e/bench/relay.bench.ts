// Watching together: the time from a presenter's send to each viewer's receipt, on loopback. All the sockets are in
// this process, so they share one clock.
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { newId } from "@reelpass/shared/ids";
import { GUEST_TOGETHER_PATH, memberTogetherPath } from "@reelpass/shared/together/paths";
import WebSocket from "ws";
import { queryOnce } from "../setup/postgres.js";
import { test } from "../support/cluster.ts";
import { expect } from "../support/test.ts";
import { inTurns, median, percentile, report, startPeer } from "./measure.ts";

const VIEWERS = 50;
/** Each step sends one movement: a move, a pointer and a drawing by turns, 30 a second of each. */
const STEPS = 900;
const STEP_INTERVAL = 1000 / 90;
const ROUNDS = 3;
/** A step's number travels as a coordinate, in these parts of 1. */
const SCALE = 4096;

/** Counts each row that is inserted, updated or deleted, in every table. */
const COUNT_WRITES = `
  create sequence writes;
  select nextval('writes');
  create function count_write() returns trigger language plpgsql as
    $$ begin perform nextval('writes'); return null; end $$;
  do $$ declare name text; begin
    for name in select tablename from pg_tables where schemaname = 'public' loop
      execute format('create trigger counted after insert or update or delete on %I
        for each row execute function count_write()', name);
    end loop;
  end $$`;
const READ_WRITES =
  "select last_value::float8 as rows, (pg_current_wal_insert_lsn() - '0/0')::float8 as log from writes";

async function connect(url, path = "", token = "") {
  const protocols = token ? ["reelpass.v1", `bearer.${token}`] : [];
  const socket = new WebSocket(url.replace("http", "ws") + (path && `/api/v1${path}`), protocols);
  await once(socket, "open");
  return socket;
}

async function arrive(socket, request) {
  socket.send(JSON.stringify({ ...request, tabKey: newId() }));
  expect(JSON.parse((await once(socket, "message"))[0]).type).toBe("welcome");
  return socket;
}

function movement(number, videoId) {
  const point = [number / SCALE, 0.5];
  const playhead = { videoId, position: point[0], isPlaying: false, rate: 1, at: Date.now() };
  const isNewStroke = number % STEPS === 2;
  return [
    { type: "move", playhead },
    { type: "pointer", point },
    isNewStroke
      ? { type: "drawing", keep: 0, extend: [], add: [{ tool: "pen", points: [point] }] }
      : { type: "drawing", keep: 1, extend: [point], add: [] },
  ][number % 3];
}

/** The number of the newest step that a message holds. */
function numberIn({ playhead, point, extend, add }) {
  return SCALE * (playhead?.position ?? (point ?? add?.at(-1)?.points.at(-1) ?? extend?.at(-1))?.[0]);
}

/** A step that was skipped for a newer one of its kind counts as arriving with that one. */
async function measure({ presenter, viewers }, videoId, round) {
  const first = round * STEPS;
  const [sentAt, delays] = [[], []];
  for (const viewer of viewers) {
    const next = [0, 1, 2];
    viewer.removeAllListeners("message").on("message", (frame) => {
      const step = numberIn(JSON.parse(frame)) - first;
      for (const kind = step % 3; next[kind] <= step; next[kind] += 3) {
        delays.push(performance.now() - sentAt[next[kind]]);
      }
    });
  }
  const start = performance.now();
  for (let step = 0; step < STEPS; step++) {
    await sleep(Math.max(0, start + step * STEP_INTERVAL - performance.now()));
    sentAt.push(performance.now());
    presenter.send(JSON.stringify(movement(first + step, videoId)));
  }
  await expect.poll(() => delays.length).toBe(STEPS * VIEWERS);
  return { p50: median(delays), p99: percentile(delays, 0.99) };
}

test("watching together, across two servers", async ({ cluster: { servers, owner }, database }) => {
  const { videoId, linkId, token } = await owner.addLink();
  const sessionId = newId();
  const playhead = { videoId, position: 0, isPlaying: false, rate: 1 };
  const host = await connect(servers[0].url, memberTogetherPath(owner.teamId), owner.deviceToken);
  const peer = await startPeer("bare-broadcast");
  const ours = { presenter: await arrive(host, { type: "start", sessionId, linkId, playhead }), viewers: [] };
  const bare = { presenter: await connect(peer.url), viewers: [] };
  for (let index = 0; index < VIEWERS; index++) {
    const server = servers[index % 2];
    const socket = await connect(server.url, GUEST_TOGETHER_PATH, (await server.askGrant(token)).grantToken);
    ours.viewers.push(await arrive(socket, { type: "join", sessionId, name: `Viewer ${index}` }));
    bare.viewers.push(await connect(peer.url));
  }

  await queryOnce(database, COUNT_WRITES);
  const readWrites = async () => (await queryOnce(database, READ_WRITES))[0];
  // The notifications of the grants above are written a moment later.
  await sleep(5000);
  const written = { rows: 0, log: 0 };
  const { relay, broadcast } = await inTurns(ROUNDS, {
    async relay(round) {
      const before = await readWrites();
      const delays = await measure(ours, videoId, round);
      const after = await readWrites();
      written.rows += after.rows - before.rows;
      written.log += after.log - before.log;
      return delays;
    },
    broadcast: (round) => measure(bare, videoId, round),
  });
  // Shows that the count can rise.
  const { rows } = await readWrites();
  await owner.addLink();
  expect((await readWrites()).rows).toBeGreaterThan(rows);

  const movements = ROUNDS * STEPS;
  const beside = "bare ws, one server";
  const work = `Watching together, ${VIEWERS} viewers on two servers: a movement's delay at p99`;
  report(work, "ms", relay.p99, [beside, broadcast.p99], { under: 50 });
  report("… at the median", "ms", relay.p50, [beside, broadcast.p50]);
  report(
    `… rows written in any table during ${movements.toLocaleString("en")} movements`,
    "rows",
    written.rows,
  );
  report("… write-ahead log for one movement, from NOTIFY's commit", "bytes", written.log / movements);
  for (const socket of [ours, bare].flatMap(({ presenter, viewers }) => [presenter, ...viewers])) {
    socket.terminate();
  }
  await peer.stop();
});
