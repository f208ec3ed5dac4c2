import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { run } from "../../testing/clips.ts";
import { marked, near, pixelAt, shareFile } from "../../testing/kinds.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";

it("says that it cannot decode a HEIC without libheif, and shows it on a retry with it", async () => {
  const [server, folder] = [await testServer(), await temporaryFolder()];
  const [png, heic] = [join(folder, "photo.png"), join(folder, "photo.heic")];
  await marked(128, 64).toFile(png);
  await run("heif-enc", ["-q", "90", png, "-o", heic]);
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", folder);
  const shown = await shareFile(server, heic);
  expect(shown.error).toContain("cannot decode HEIC");
  vi.unstubAllEnvs();
  await server.owner.call("POST", `/videos/${shown.videoId}/retry`);
  await expect.poll(shown.read).toMatchObject({ status: "ready", kind: "image", width: 128, height: 64 });
  const { bytes } = await shown.get((await shown.read()).pages[0].url);
  expect(await pixelAt(bytes, 16, 8)).toEqual(near(255, 0, 0));
});
