import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { run } from "../../testing/clips.ts";
import { marked, near, pixelAt, shareFile } from "../../testing/kinds.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";

it("says that it cannot decode a HEIC without libheif, and shows it upright on a retry with it", async () => {
  const [server, folder] = [await testServer(), await temporaryFolder()];
  const [png, heic] = [join(folder, "photo.png"), join(folder, "photo.heic")];
  await marked(128, 64).toFile(png);
  await run("heif-enc", ["-q", "90", png, "-o", heic]);
  // Phones store a turn as a property of the image. This one takes the place of a property that can be left out.
  const bytes = await readFile(heic);
  bytes.write("irot\x03", bytes.indexOf("pixi"));
  onTestFinished(() => void vi.unstubAllEnvs());
  vi.stubEnv("PATH", folder);
  const shown = await shareFile(server, bytes);
  expect(shown.error).toContain("cannot decode HEIC");
  vi.unstubAllEnvs();
  await server.owner.call("POST", `/videos/${shown.videoId}/retry`);
  await expect.poll(shown.read).toMatchObject({ status: "ready", kind: "image", width: 64, height: 128 });
  const picture = await shown.get((await shown.read()).pages[0].url);
  expect(await pixelAt(picture.bytes, 56, 16)).toEqual(near(255, 0, 0));
});

it("waits for room on a full disk, and does not call the HEIC damaged", async ({ skip }) => {
  const [server, folder] = [await testServer(), await temporaryFolder()];
  const [png, heic, scratch] = [join(folder, "a.png"), join(folder, "a.heic"), join(server.data, "scratch")];
  await marked(128, 64).toFile(png);
  await run("heif-enc", [png, "-o", heic]);
  await mkdir(scratch, { recursive: true });
  await run("mount", ["-t", "tmpfs", "-o", "size=4m", "tmpfs", scratch]).catch(() =>
    skip("Mounting a tmpfs needs root on Linux"),
  );
  onTestFinished(() => run("umount", ["--lazy", scratch]));
  await expect(writeFile(join(scratch, "other"), Buffer.alloc(5e6))).rejects.toThrow("ENOSPC");
  const shared = shareFile(server, heic);
  await expect.poll(() => server.logs.join(""), { timeout: 20_000 }).toContain("scratch folder is full");
  await rm(join(scratch, "other"));
  expect(await shared).toMatchObject({ status: "ready", error: null });
});
