import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { freePort } from "../setup/free-port.js";
import { startNginx } from "../support/nginx.ts";
import { test as base, expect, quickShare } from "../support/test.ts";
import { paddedClip, uploadsAt } from "../support/uploads.ts";
import { shareFile, signInOnWeb } from "../support/web-library.ts";

const SOCKETS =
  "proxy_http_version 1.1; proxy_set_header Upgrade $http_upgrade; proxy_set_header Connection upgrade;";

const test = base.extend({
  /** Starts nginx, or starts it again. By default it drops `Upgrade`, and caps bodies at 1 MiB. */
  async runNginx({ folder, server }, use) {
    const port = await freePort();
    let stop;
    await use(async (settings = "") => {
      await stop?.();
      const location = `location / { proxy_pass ${server.url}; ${settings} }`;
      stop = await startNginx(folder, port, `server { listen 127.0.0.1:${port}; ${location} }`);
      return `http://127.0.0.1:${port}`;
    });
    await stop?.();
  },
});

test("behind nginx's defaults, both shells name the blocked sockets, then upload past the cap", async ({
  server,
  owner,
  runNginx,
  folder,
  site,
  newDevice,
}) => {
  const video = paddedClip(5_000_000);
  await writeFile(join(folder, "large.mp4"), video);
  const url = await runNginx(SOCKETS);
  const device = await newDevice();
  const libraries = [
    await device.signIn(url, owner),
    await signInOnWeb(await device.context.newPage(), url, owner),
  ];
  await runNginx();
  for (const library of libraries) {
    await expect(library.getByLabel("Sync state")).toHaveText("WebSockets blocked");
    await expect(library.getByRole("alert")).toContainText("reelpass doctor");
  }

  await runNginx(SOCKETS);
  for (const library of libraries) {
    await expect(library.getByLabel("Sync state")).toHaveText("Synced");
  }
  await shareFile(libraries[1], join(folder, "large.mp4"));
  const other = paddedClip(5_000_000);
  await writeFile(join(folder, "other.mp4"), other);
  await quickShare(
    await device.popupOn(await device.open(site.page('<video src="/other.mp4" controls></video>'))),
  );
  const listVideos = async () => (await owner.client.videos.list({ teamId: owner.teamId })).videos;
  await expect.poll(listVideos).toMatchObject([{ status: "ready" }, { status: "ready" }]);
  const stored = await Promise.all(
    (await listVideos()).map(({ videoId }) => uploadsAt(server.url, owner).download(videoId)),
  );
  expect([video, other].map((sent) => stored.some((bytes) => bytes.equals(sent)))).toEqual([true, true]);
});
