import { copyFile, mkdir, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { request } from "@reelpass/shared/http-client";
import { reelpass } from "../support/cli.ts";
import { clipPath } from "../support/server.ts";
import { test as base, expect } from "../support/test.ts";

const test = base.extend({
  run: ({ server, owner }, use) =>
    use((...args) =>
      reelpass(args, {
        env: { REELPASS_SERVER: server.url, REELPASS_TOKEN: owner.deviceToken, TZ: "America/New_York" },
      }),
    ),
  async renders({ folder }, use) {
    const renders = join(folder, "renders");
    await mkdir(renders);
    await copyFile(clipPath(), join(renders, "shot 10.mp4"));
    await copyFile(clipPath("clip.webm"), join(renders, "shot 2.webm"));
    await writeFile(join(renders, "render.log"), "Done");
    await use(renders);
  },
});

test("a folder becomes one collection, in its files' order, with a link that ends on a date", async ({
  server,
  owner,
  run,
  renders,
}) => {
  const shared = await run(
    "share",
    renders,
    "--collection",
    "Dailies",
    "--project",
    "Bank",
    "--expires",
    "2099-03-31",
  );
  expect(shared).toMatchObject({ code: 0, stderr: expect.stringContaining("Left out render.log") });
  const [link, ...others] = await owner.links();
  expect([`${link.url}\n`, others]).toEqual([shared.stdout, []]);
  expect(new Date(link.expiresAt).toISOString()).toBe("2099-04-01T03:59:59.999Z");
  const shown = await owner.client.videos.listForShareGrant(await server.askGrant(link.token));
  expect(shown.map(({ title }) => title)).toEqual(["shot 2", "shot 10"]);
  const { teamId, client } = owner;
  const [{ projectId, title }] = await client.projects.list({ teamId });
  expect([title, (await client.videos.list({ teamId, projectId })).videos.length]).toEqual(["Bank", 2]);
  expect((await run("videos", "--search", "10")).stdout).toMatch(
    /^\S+ {2}shot 10: version 1, ready, in Dailies\n$/,
  );
});

test("several files get a link each, and none is sent if one is no video", async ({
  owner,
  run,
  renders,
}) => {
  await writeFile(join(renders, "shot 3.mov"), "The render failed");
  expect(await run("share", renders)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("shot 3.mov"),
  });
  expect((await owner.client.videos.list(owner)).videos).toEqual([]);

  const paths = [clipPath(), clipPath("clip.webm")];
  const lines = (await run("share", ...paths, "--json")).stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines.map(({ path }) => path)).toEqual(paths);
  expect(lines.map(({ url }) => url).sort()).toEqual((await owner.links()).map(({ url }) => url).sort());
});

test("waiting ends with the verdict's exit code, and an approval of the last version does not count", async ({
  server,
  owner,
  run,
}) => {
  const { url, token, videoId } = await owner.addLink();
  const { grantToken } = await server.askGrant(token);
  const decide = (verdict) =>
    request(server.url, "PUT", "/grant/verdict", {
      token: grantToken,
      body: { authorName: "Client", verdict },
    });
  expect(await run("wait", url, "--timeout", "1s")).toMatchObject({
    code: 3,
    stdout: "No verdict in time\n",
  });
  const waiting = run("wait", url);
  await decide("approved");
  expect(await waiting).toMatchObject({ code: 0, stdout: "Approved by Client\n" });

  const next = run("share", clipPath("clip.webm"), "--version-of", url, "--wait");
  await expect
    .poll(() => owner.client.videos.getByShareGrant({ grantToken }))
    .toMatchObject({ version: 2, status: "ready" });
  await decide("changesRequested");
  expect(await next).toMatchObject({
    code: 2,
    stdout: `${url}\n`,
    stderr: expect.stringContaining("Changes requested by Client"),
  });
  expect(await run("wait", videoId, "--json")).toMatchObject({
    code: 0,
    stdout: '{"outcome":"approved","by":["Client"]}\n',
  });
});
