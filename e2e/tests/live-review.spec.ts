import { openLine } from "../support/line.ts";
import { openLivePage } from "../support/live-page.ts";
import { readMetrics } from "../support/metrics.ts";
import { expect, test } from "../support/test.ts";

async function sharedWithComments(owner) {
  const link = await owner.addLink();
  const comment = (text) =>
    owner.call("POST", `/videos/${link.videoId}/comments`, { text, timestampSeconds: 1, shownToAll: true });
  return { ...link, comment };
}

test.describe(() => {
  test.use({ serverFlags: ["--metrics-port", "0"] });

  test("an open page does not poll, and is pushed only what changed @idle", async ({
    server,
    owner,
    page,
  }) => {
    const { url, comment } = await sharedWithComments(owner);
    await Promise.all(Array.from({ length: 300 }, (_, index) => comment(`Note ${index}`)));
    // The poster and the thumbnails are made after the upload, and each would have the whole video pushed again.
    await expect.poll(() => readMetrics(server), { timeout: 60_000 }).toContain("\nreelpass_due_jobs 0\n");
    const { pushes, requests } = await openLivePage(page, url);
    // Two heartbeats are ten seconds apart, in which a page that polled would ask six times.
    const heartbeats = () => pushes.filter((message) => message.includes("heartbeat")).length;
    await expect.poll(heartbeats).toBeGreaterThan(0);
    requests.length = 0;
    await comment("One more");
    await expect(page.getByRole("heading", { name: "301 comments" })).toBeVisible();
    await expect.poll(heartbeats).toBeGreaterThan(1);
    expect(requests.map((request) => request.url())).toEqual([]);
    expect(new Set(pushes.map((message) => JSON.parse(message).type))).toEqual(
      new Set(["heartbeat", "comments"]),
    );
    expect(pushes.join("").length).toBeLessThan(1000);
  });
});

test("a page misses nothing over a dropped connection", async ({ server, owner, page }) => {
  const { token, videoId, comment } = await sharedWithComments(owner);
  const [edited, hidden] = [await comment("First wording"), await comment("Soon hidden")];
  const line = await openLine(server.url);
  const { pushes } = await openLivePage(page, `${line.url}/share/${token}`);
  line.cut();
  await owner.call("PATCH", `/videos/${videoId}/comments/${edited.id}`, { text: "Second wording" });
  await owner.call("PATCH", `/videos/${videoId}/comments/${hidden.id}`, { shownToAll: false });
  await comment("While away");
  line.mend();
  await expect(page.getByRole("article")).toHaveText([/Second wording/, /While away/]);
  await expect.poll(() => pushes.join("")).toContain('"type":"video"');
  await comment("Pushed again");
  await expect(page.getByRole("article")).toHaveCount(3);
  line.close();
});

test("on a network that allows no socket, the page asks for what changed", async ({ owner, page }) => {
  const { url, linkId, comment } = await sharedWithComments(owner);
  await comment("Old");
  await page.routeWebSocket(/live/, (socket) => socket.close());
  await page.goto(url);
  await expect(page.getByRole("article")).toHaveCount(1);
  const answer = page.waitForResponse(
    async (response) => response.url().includes("/changes") && (await response.text()).includes("New"),
  );
  await comment("New");
  expect((await (await answer).json()).changed).toMatchObject([{ text: "New" }]);
  await expect(page.getByRole("article")).toHaveText([/Old/, /New/]);
  await owner.client.shareLinks.remove({ linkId });
  await expect(page.getByText("This link is not available")).toBeVisible();
});
