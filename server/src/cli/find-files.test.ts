import { mkdir, readFile, symlink, writeFile } from "node:fs/promises";
import { dirname, join, relative } from "node:path";
import {
  ALL_FORMATS,
  BufferSource,
  BufferTarget,
  EncodedAudioPacketSource,
  EncodedPacketSink,
  Input,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from "mediabunny";
import { expect, it, onTestFinished, vi } from "vitest";
import { clipPath, temporaryFolder, testServer } from "../testing/test-server.ts";
import { findFiles, readKinds } from "./find-files.ts";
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

const MIXED = {
  "cut.mp4": VIDEO,
  "cut.jpg": Buffer.from("ffd8ffe000104a464946", "hex"),
  "invoice.pdf": "%PDF-1.7\n",
};

function captureNotes() {
  const told = vi.spyOn(console, "error").mockReturnValue();
  onTestFinished(() => told.mockRestore());
  return () => told.mock.calls.flat();
}

it("takes only a folder's videos, unless other kinds are named", async () => {
  const { folder, find } = await folderOf(MIXED);
  const notes = captureNotes();
  expect(await find(".")).toEqual(["cut.mp4"]);
  expect(notes()).toEqual([
    "Left out cut.jpg. The file is not a video. To take it, give --kinds video,image.",
    "Left out invoice.pdf. The file is not a video. To take it, give --kinds video,document.",
  ]);
  const findKinds = async (list) =>
    (await findFiles([folder], readKinds(list))).files.map((path) => relative(folder, path));
  expect(await findKinds("video, image")).toEqual(["cut.jpg", "cut.mp4"]);
  expect(await findKinds("document")).toEqual(["invoice.pdf"]);
  expect(await findKinds("all")).toHaveLength(3);
  await expect(findKinds("audio")).rejects.toThrow("There is no sound in");
  expect(await find("invoice.pdf", "cut.jpg")).toEqual(["invoice.pdf", "cut.jpg"]);
});

it("refuses a folder with no video, and a picture that is named like a video", async () => {
  const { find } = await folderOf({
    "papers/a.pdf": MIXED["invoice.pdf"],
    "renders/a.mp4": MIXED["cut.jpg"],
  });
  await expect(find("papers")).rejects.toThrow("There is no video in");
  await expect(find("renders")).rejects.toThrow("a.mp4: The file is not a video.");
});

it.each(["", "pdf", "video,", "all,video"])("refuses --kinds %j", (list) => {
  expect(() => readKinds(list)).toThrow("--kinds must be all, or some of video,audio,image,document");
});

it.each([
  ["mp4", Mp4OutputFormat],
  ["webm", WebMOutputFormat],
])("counts a folder's .%s with no picture as sound", async (extension, Format) => {
  const whole = await readFile(clipPath(`clip.${extension}`));
  const input = new Input({ source: new BufferSource(whole), formats: ALL_FORMATS });
  const output = new Output({ format: new Format(), target: new BufferTarget() });
  const track = await input.getPrimaryAudioTrack();
  const sound = new EncodedAudioPacketSource(track.codec);
  output.addAudioTrack(sound);
  await output.start();
  const packet = (await new EncodedPacketSink(track).getFirstPacket()).clone({ timestamp: 0 });
  await sound.add(packet, { decoderConfig: await track.getDecoderConfig() });
  await output.finalize();
  const { folder, find } = await folderOf({
    [`cut.${extension}`]: whole,
    [`mix.${extension}`]: Buffer.from(output.target.buffer),
  });
  const notes = captureNotes();
  expect(await find(".")).toEqual([`cut.${extension}`]);
  expect(notes()).toEqual([
    `Left out mix.${extension}. The file has only sound. To take it, give --kinds video,audio.`,
  ]);
  expect(await findFiles([folder], ["audio"])).toMatchObject({ files: [join(folder, `mix.${extension}`)] });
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
