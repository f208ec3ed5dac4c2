import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { reelpass } from "../support/cli.ts";
import { writeKinds } from "../support/kinds.ts";
import { expect, test } from "../support/test.ts";
import { cardOf, syncState, uploadField } from "../support/web-library.ts";

test("a still, a sound and a PDF that are added offline are uploaded, and each card says what it is", async ({
  device: { home, line },
  folder,
}) => {
  line.cut();
  await expect(syncState(home)).toContainText("Offline");
  await uploadField(home).setInputFiles(Object.values(await writeKinds(folder)));
  await expect(cardOf(home, "Still").locator("img.poster")).toBeVisible();
  line.mend();
  await expect(cardOf(home, "Script")).toContainText("PDF · 2 pages", { timeout: 40_000 });
  await expect(cardOf(home, "Music")).toContainText("Sound · 0:02");
  await expect(cardOf(home, "Still")).toContainText("Image");
});

test("a script shares a folder's PDF by asking for it, and reads its comments by page", async ({
  server,
  owner,
  folder,
}) => {
  const { image } = await writeKinds(folder);
  const env = { REELPASS_SERVER: server.url, REELPASS_TOKEN: owner.deviceToken, XDG_CONFIG_HOME: folder };
  const run = (...args) => reelpass(args, { env });
  expect((await run("share", folder)).stderr).toContain("There is no video in");
  const wma = join(folder, "Mix.wma");
  execFileSync("ffmpeg", ["-v", "error", "-f", "lavfi", "-i", "sine=d=1", wma]);
  expect((await run("share", folder, "--json")).stderr).toContain(`${wma}: The file has only sound.`);
  const shared = await run(
    "share",
    folder,
    "--kinds",
    "document",
    "--json",
    "--download-needs-approval",
    "--allow-uploads",
  );
  const { videoId, kind } = JSON.parse(shared.stdout);
  expect(kind).toBe("document");
  expect(await owner.links()).toMatchObject([
    { allowDownload: true, downloadNeedsApproval: true, allowUploads: true },
  ]);
  await owner.call("POST", `/videos/${videoId}/comments`, { text: "Typo", page: 2 });
  expect((await run("comments", videoId)).stdout).toMatch(/^#\w+ {2}Page 2 {2}open\n/);
  expect((await run("share", image)).code).toBe(0);
  expect((await run("videos")).stdout).toMatch(/Still: .* image\n.*Script: .* document\n/);
});
