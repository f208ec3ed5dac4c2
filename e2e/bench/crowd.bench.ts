import { once } from "node:events";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CommentFeed } from "@reelpass/shared/comment-feed";
import { request } from "@reelpass/shared/http-client";
import { WebSocket } from "ws";
import { expect, test } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";
import { memoryOf, percentile, processorTimeOf, report } from "./measure.ts";

/** Two seconds of a 2.5 Mbit/s video. */
const RANGE_BYTES = 625_000;
const SECONDS = 60;

test.use({ serverFlags: ["address", "token", "server"].flatMap((name) => [`--${name}-limit`, "100000"]) });

/** What a share page does on the network, with the page's own `CommentFeed`. */
async function openPage(server, link, onComment) {
  const { grantToken } = await server.askGrant(link.token);
  const ask = (method, path, body?) =>
    request(server.url, method, `/grant${path}`, { token: grantToken, body });
  const feed = new CommentFeed();
  const seen = new Set();
  async function hear(changes) {
    const outcome = feed.apply(changes);
    for (const { id, text } of outcome === "applied"
      ? changes.changed.filter((comment) => !seen.has(comment.id))
      : []) {
      seen.add(id);
      onComment(text);
    }
    await (outcome === "gap" && hear(await ask("GET", `/comments/changes?cursor=${feed.cursor}`)));
  }
  await hear(await ask("GET", "/comments/changes"));
  const socket = new WebSocket(`${server.url.replace("http", "ws")}/api/v1/grant/live`, [
    "reelpass.v1",
    `bearer.${grantToken}`,
  ]);
  socket.on("message", (frame) => {
    const message = JSON.parse(frame);
    void (message.type === "comments" && hear(message));
  });
  await once(socket, "message");

  async function play() {
    await sleep(2000 * Math.random());
    for (let step = 0; step < SECONDS / 2; step++) {
      const headers = {
        authorization: `Bearer ${grantToken}`,
        range: `bytes=${step * RANGE_BYTES}-${(step + 1) * RANGE_BYTES - 1}`,
      };
      const fetching = fetch(`${server.url}/api/v1/media/${link.linkId}/video`, { headers }).then(
        (response) => response.arrayBuffer(),
      );
      const [bytes] = await Promise.all([
        fetching,
        sleep(2000),
        step % 5 === 4 && ask("POST", "/progress", { fraction: step / 30, parts: [step] }),
      ]);
      expect(bytes.byteLength).toBe(RANGE_BYTES);
    }
  }
  return { ask, play, socket };
}

async function gather(server, link, pageCount) {
  const delays = [];
  const pages = [];
  while (pages.length < pageCount) {
    pages.push(await openPage(server, link, (text) => delays.push(performance.now() - Number(text))));
  }
  const { pid } = server.process;
  const [busyBefore, start] = [processorTimeOf(pid), performance.now()];
  const work = pages.slice(0, pageCount / 10).map(({ play }) => play());
  const memory = [];
  for (let count = 0; count < 10 * SECONDS; count++) {
    await sleep(start + 100 * count - performance.now());
    work.push(
      pages[count % pageCount].ask("POST", "/comments", {
        authorName: "Guest",
        text: String(performance.now()),
        timestampSeconds: 1,
      }),
    );
    memory.push(memoryOf(pid));
  }
  await Promise.all(work);
  await expect.poll(() => delays.length).toBe(10 * SECONDS * pageCount);
  const busy = (processorTimeOf(pid) - busyBefore) / ((performance.now() - start) / 1000);
  for (const { socket } of pages) {
    socket.terminate();
  }
  return {
    p99: percentile(delays, 0.99),
    busy: 100 * busy,
    middle: Math.max(...memory.slice(200, 400)),
    last: Math.max(...memory.slice(400)),
  };
}

test("a crowd on one video", async ({ server, owner, folder }) => {
  const path = join(folder, "film.mp4");
  await writeFile(path, paddedClip(RANGE_BYTES * SECONDS));
  const tenth = await gather(server, await owner.addLink({ path }), 100);
  const whole = await gather(server, await owner.addLink({ path }), 1000);
  report(
    "10 comments a second to 1,000 pages, 100 of them playing, p99",
    "ms",
    whole.p99,
    ["100 pages", tenth.p99],
    { under: 1000 },
  );
  report("… the server's share of one core", "%", whole.busy, ["100 pages", tenth.busy], { atMost: 10 });
  report("… its memory in the last 20 seconds", "MB", whole.last, ["the 20 before", whole.middle], {
    atMost: 1.05,
  });
});
