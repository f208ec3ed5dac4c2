import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { request } from "@reelpass/shared/http-client";
import { newId } from "@reelpass/shared/ids";
import { test } from "../support/cluster.ts";
import { throttle } from "../support/first-frame.ts";
import { ffmpeg } from "../support/media.ts";
import { connectToTeam, linkTo } from "../support/seed.ts";
import { expect, play, timeOf, videoOn } from "../support/test.ts";

test("either server is killed under load: nothing confirmed is lost, and a player carries on", async ({
  cluster,
  folder,
  page,
}) => {
  const { url, servers, owner } = cluster;
  await ffmpeg(
    folder,
    "-f lavfi -i testsrc2=s=320x180:d=90,noise=alls=30:allf=t -preset ultrafast -b:v 700k -pix_fmt yuv420p -movflags +faststart film.mp4",
  );
  const link = await owner.addLink({ path: join(folder, "film.mp4") });
  const { videoId } = link;
  // Little more than the video needs, so that the player is still fetching when its server goes.
  await throttle(page, 1.2, 5);
  await page.goto(link.url);
  await play(page);

  const confirmed = { links: [], comments: [], grants: [] };
  const call = (method, path, body?, token = owner.deviceToken) =>
    request(url, method, path, { token, body });
  const devices = [await connectToTeam(url, owner), await connectToTeam(url, owner)];
  let isLoading = true;
  async function keepUp(list, write) {
    while (isLoading) {
      // What fails was never confirmed.
      await write().then(
        (id) => list.push(id),
        () => undefined,
      );
      await sleep(20);
    }
  }
  const load = Promise.all([
    ...devices.map(({ doc, saved }) =>
      keepUp(confirmed.links, async () => {
        const id = newId();
        doc.getMap("links").set(id, linkTo(videoId));
        await saved();
        return id;
      }),
    ),
    keepUp(
      confirmed.comments,
      async () =>
        (await call("POST", `/videos/${videoId}/comments`, { text: "Note", timestampSeconds: 1 })).id,
    ),
    keepUp(confirmed.grants, async () => (await call("POST", `/share/${link.token}/grants`, {})).grantToken),
  ]);
  async function untilMoreOfEach() {
    const before = Object.values(confirmed).map(({ length }) => length);
    await expect
      .poll(() => Object.values(confirmed).every(({ length }, index) => length > before[index] + 10))
      .toBe(true);
  }

  for (const server of servers) {
    await untilMoreOfEach();
    await server.stop("SIGKILL");
    const buffered = await videoOn(page).evaluate((video) => video.buffered.end(video.buffered.length - 1));
    await untilMoreOfEach();
    await expect.poll(() => timeOf(page), { timeout: 45_000 }).toBeGreaterThan(buffered + 2);
    await server.start();
  }
  isLoading = false;
  await load;

  const ids = async (path, field) => (await call("GET", path)).map((item) => item[field]);
  expect(await ids(`/videos/${videoId}/links`, "linkId")).toEqual(expect.arrayContaining(confirmed.links));
  expect(await ids(`/videos/${videoId}/comments`, "id")).toEqual(expect.arrayContaining(confirmed.comments));
  for (const grantToken of confirmed.grants) {
    expect(await call("GET", "/grant/verdict", undefined, grantToken)).toEqual({ verdict: null });
  }
  for (const device of devices) {
    device.close();
  }
});
