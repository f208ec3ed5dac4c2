import { mkdir, readFile, symlink, writeFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import { expect, it, onTestFinished, vi } from "vitest";
import { temporaryFolder, testServer } from "../testing/test-server.ts";
import { findFiles } from "./find-files.ts";
import { findTarget } from "./share-target.ts";

const VIDEO = (await readFile(new URL("../../assets/sample.mp4", import.meta.url))).subarray(0, 5000);

async function folderOf(files) {
  const folder = await temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    await mkdir(dirname(join(folder, name)), { recursive: true });
    await writeFile(join(folder, name), content);
  }
  const find = async (...names) =>
    (await findFiles(names.map((name) => join(folder, name)))).files.map((path) => relative(folder, path));
  return { folder, find };
}

it("takes a folder's videos in natural order, and names the other files but not the system's", async () => {
  const videos = { "b10.mp4": VIDEO, "B2.mp4": VIDEO, "b1.mp4": VIDEO, "old/b0.mp4": VIDEO };
  const { folder, find } = await folderOf({ ...videos, "._b1.mp4": "x", "Thumbs.db": "x", "notes.txt": "x" });
  await symlink("gone", join(folder, ".#lock"));
  const told = vi.spyOn(console, "error").mockReturnValue();
  onTestFinished(() => told.mockRestore());
  expect(await find(".")).toEqual(["b1.mp4", "B2.mp4", "b10.mp4"]);
  expect(told.mock.calls.flat()).toEqual([
    "Left out notes.txt. The file is not a video.",
    "Left out old. It is a folder.",
  ]);
});

it("passes over a hidden twin among files, and names any other file that is no video", async () => {
  const { find } = await folderOf({ "._c1.mp4": "x", "c1.mp4": VIDEO, ".c2.mp4": VIDEO, "bad/c3.mp4": "" });
  expect(await find("._c1.mp4", "c1.mp4", ".c2.mp4")).toEqual(["c1.mp4", ".c2.mp4"]);
  await expect(find("._c1.mp4")).rejects.toThrow("not a video");
  await expect(find("c1.mp4", "bad/c3.mp4")).rejects.toThrow("c3.mp4: The file is empty.");
  await expect(find("bad")).rejects.toThrow("c3.mp4: The file is empty.");
  await expect(find("c1.mp4", ".gone.mp4")).rejects.toMatchObject({ code: "ENOENT" });
});

it("finds a collection by its name in either Unicode form", async () => {
  const { client, teamId } = (await testServer()).owner;
  for (const [stored, typed] of [
    ["Café", "Café".normalize("NFD")],
    ["Noël".normalize("NFD"), " Noël"],
  ]) {
    const { collectionId } = await client.collections.create({ teamId, title: stored });
    expect(await findTarget(client, { collection: typed })).toMatchObject({ collectionId });
  }
});
