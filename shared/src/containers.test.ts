import { expect, it } from "vitest";
import { recogniseContainer } from "./containers.ts";
import { KIND_NAMES } from "./kinds.ts";

const bytes = (text) => Uint8Array.from(text.padEnd(200, "\0"), (character) => character.charCodeAt(0));
const oggPage = (packet) => `OggS\0\x02${"\0".repeat(20)}\x01\x1e${packet.padEnd(30, "\0")}`;

it.each([
  ["ogg", oggPage("\x01vorbis")],
  ["ogg", oggPage("fishead") + oggPage("OpusHead")],
  ["ogv", oggPage("\x01vorbis") + oggPage("\x80theora")],
  ["wav", "RIFF\0\0\0\0WAVEfmt "],
  ["aiff", "FORM\0\0\n\0AIFC"],
  ["flac", "fLaC"],
  ["mp3", "ID3\x04\0\0\0\x10\0\0"],
  ["jpg", "\xff\xd8\xff\xe1"],
  ["png", "\x89PNG\r\n\x1a\n\0\x01\0\0iCCP"],
  ["tif", "II*\0\0\0\x10\0"],
  ["heic", "\0\0\0\x18ftypheic"],
  ["svg", '<?xml version="1.0"?>\n<!-- A\nlogo --><!DOCTYPE svg [<!ENTITY a "b">]>\n<svg xmlns="">'],
  ["pdf", "%PDF-1.7"],
  ["pdf", "\r\n\r\n%PDF-1.7"],
  ["mp3", `${"\0".repeat(100)}\xff\xfb\x90\0`],
])("recognises %s from the start of a file", async (container, start) => {
  expect(await recogniseContainer(bytes(start), KIND_NAMES)).toBe(container);
});

it("accepts only videos unless other kinds are named, and says what it wanted", async () => {
  await expect(recogniseContainer(bytes("%PDF-1.7"))).rejects.toThrow("The file is not a video.");
  await expect(recogniseContainer(bytes("<html><svg>"), ["image", "document"])).rejects.toThrow(
    "The file is a web page, not an image or a PDF.",
  );
});
