import { once } from "node:events";
import { request } from "@reelpass/shared/http-client";
import WebSocket from "ws";
import { expect, play, test } from "../support/test.ts";
import { inTurns, percentile, report } from "./measure.ts";

test.use({
  serverFlags: ["address", "token", "server", "comment"].flatMap((name) => [`--${name}-limit`, "100000"]),
});

async function linkWithComments(owner, count) {
  const link = await owner.addLink();
  for (let index = 0; index < count; index++) {
    const note = { text: `Note ${index}.`, timestampSeconds: (index / count) * 12, shownToAll: true };
    await owner.call("POST", `/videos/${link.videoId}/comments`, note);
  }
  return link;
}

/** The gaps between the page's frames while its list of threads is scrolled down and up for two seconds. */
async function scrollingFrames(list) {
  const gaps = [];
  let last = await new Promise(requestAnimationFrame);
  for (let frame = 0; frame < 120; frame++) {
    list.scrollTop += frame < 60 ? 60 : -60;
    const now = await new Promise(requestAnimationFrame);
    gaps.push(now - last);
    last = now;
  }
  return gaps;
}

test("a busy review", async ({ server, owner, page }) => {
  const links = { many: await linkWithComments(owner, 10_000), few: await linkWithComments(owner, 40) };
  const forEach = async (contender) => ({
    many: await contender(links.many),
    few: await contender(links.few),
  });
  const post = ({ grantToken }) =>
    request(server.url, "POST", "/grant/comments", {
      token: grantToken,
      body: { authorName: "Guest", text: "News", timestampSeconds: 6 },
    });

  const scrolling = await inTurns(
    5,
    await forEach((link) => async () => {
      const writer = await server.askGrant(link.token);
      await page.goto(link.url);
      await expect(page.getByRole("heading", { name: /^[\d,]+ comments$/ })).toBeVisible();
      await play(page);
      const posting = setInterval(() => post(writer), 500);
      const gaps = await page.locator(".threads").evaluate(scrollingFrames);
      clearInterval(posting);
      return percentile(gaps, 0.95);
    }),
  );
  await page.goto("about:blank");
  report("Scrolling 10,000 comments as more arrive, p95 between frames", "ms", scrolling.many, [
    "40 comments",
    scrolling.few,
  ]);

  const sockets = [];
  async function openPage({ token }) {
    const { grantToken } = await server.askGrant(token);
    const socket = new WebSocket(`${server.url.replace("http", "ws")}/api/v1/grant/live`, [
      "reelpass.v1",
      `bearer.${grantToken}`,
    ]);
    sockets.push(socket);
    await once(socket, "message");
    return socket;
  }
  const nextComment = (socket) =>
    new Promise((resolve) =>
      socket.on("message", (frame) => frame.includes("News") && resolve(frame.length)),
    );
  const pushing = await inTurns(
    15,
    await forEach(async (link) => {
      const writer = await server.askGrant(link.token);
      const pages = await Promise.all(Array.from({ length: 50 }, () => openPage(link)));
      return async () => {
        // Past the gap in which the server gathers a burst.
        await page.waitForTimeout(200);
        const arrivals = Promise.all(
          pages.map((socket) => nextComment(socket.removeAllListeners("message"))),
        );
        const start = performance.now();
        await post(writer);
        const bytes = await arrivals;
        return { time: performance.now() - start, kilobytes: Math.max(...bytes) / 1000 };
      };
    }),
  );
  for (const socket of sockets) {
    socket.terminate();
  }
  report("One comment to 50 open pages, among 10,000", "ms", pushing.many.time, [
    "among 40",
    pushing.few.time,
  ]);
  report("… sent to each page", "kB", pushing.many.kilobytes, ["among 40", pushing.few.kilobytes], {
    under: 5,
  });
});
