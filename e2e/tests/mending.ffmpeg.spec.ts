import { rename } from "node:fs/promises";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import { controlledFfmpeg, makeClip } from "../../server/src/testing/clips.ts";
import { commentAction } from "../support/review.ts";
import { clipPath, startServer } from "../support/server.ts";
import { test as base, expect, play } from "../support/test.ts";

const test = base.extend({
  ffmpeg: async ({ folder }, use) => use(await controlledFfmpeg(folder)),
  async server({ folder, ffmpeg }, use) {
    const server = await startServer(join(folder, "data"), ["--ffmpeg", ffmpeg.program]);
    await use(server);
    await server.stop("SIGKILL");
  },
});

test("Retry in the library converts a failed video, and the recipient's open page then plays it", async ({
  owner,
  device: { home },
  ffmpeg,
  folder,
  page,
}) => {
  await ffmpeg.instead('echo "Invalid data found when processing input" >&2; exit 1');
  const { url } = await owner.addLink({
    path: await makeClip(folder, clipPath(), "odd.avi", "-c:v mjpeg -an"),
  });
  await page.goto(url);
  await expect(page.getByRole("alert")).toContainText("This file cannot be opened");
  await expect(home.getByText("The file is damaged")).toBeVisible();
  await ffmpeg.mend();
  await home.getByRole("button", { name: "Retry" }).click();
  await play(page);
  await expect(home.getByText("The file is damaged")).toBeHidden();
});

test("the sender is told of a copy that came out short, and both sides watch the stream meanwhile", async ({
  owner,
  device: { home },
  ffmpeg,
  folder,
  page,
}) => {
  await ffmpeg.instead('exec ffmpeg -t 1 "$@"');
  const { url } = await owner.addLink({
    path: await makeClip(folder, clipPath(), "odd.avi", "-c:v mjpeg -an"),
  });
  const note = home.getByText("could not make a complete playable copy");
  await expect(note).toBeVisible();
  await page.goto(url);
  await play(page);
  await home.getByRole("link", { name: "Launch cut" }).click();
  await play(home);
  await ffmpeg.mend();
  await home.getByRole("button", { name: "Retry" }).click();
  await expect(note).toBeHidden();
});

test("a page that is opened while the media folder is away plays once it is back", async ({
  server,
  owner,
  page,
}) => {
  const { url } = await owner.addLink();
  const media = join(server.data, "media");
  await rename(media, `${media}-away`);
  const refused = page.waitForResponse((response) => /\/media\/.*\/video$/.test(response.url()));
  await page.goto(url);
  expect((await refused).status()).toBe(503);
  await expect(page.getByRole("alert")).toContainText("keeps trying");
  await rename(`${media}-away`, media);
  await play(page);
});

test("an admin deletes all of one guest's comments at once, offline too", async ({
  server,
  owner,
  device,
  page,
}) => {
  const { url, token } = await owner.addLink();
  const [pest, client] = [await server.askGrant(token), await server.askGrant(token)];
  for (const [{ grantToken }, text] of [
    [pest, "Spam 1"],
    [client, "Too dark"],
    [pest, "Spam 2"],
    [pest, "Spam 3"],
  ]) {
    await request(server.url, "POST", "/grant/comments", {
      token: grantToken,
      body: { authorName: "Guest", text, timestampSeconds: 1 },
    });
  }
  await page.goto(url);
  await expect(page.getByRole("article")).toHaveCount(4);
  const { home } = device;
  await home.getByRole("link", { name: "Launch cut" }).click();
  await expect(home.getByRole("article")).toHaveCount(4);
  device.line.cut();
  await commentAction(home, "Delete comment");
  await home.getByLabel("And all others by this guest").check();
  await home.getByRole("button", { name: "Delete", exact: true }).click();
  device.line.mend();
  for (const place of [page, home]) {
    await expect(place.getByRole("article")).toHaveText([/Too dark/]);
  }
});
