import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { readWebVtt } from "@reelpass/shared/read-webvtt";
import { expect, it } from "vitest";
import { makeWith } from "../../testing/numbered-clips.ts";
import { temporaryFolder, testServer } from "../../testing/test-server.ts";

const srt = (hour) => `1\n${hour}:00:01,000 --> ${hour}:00:01,500\nHi\n`;
const ASS = String.raw`[Script Info]
ScriptType: v4.00+

[Events]
Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text
Dialogue: 0,0:00:00.00,0:00:01.00,Default,,0,0,0,,{\p1}m 0 0 l 90 0 90 90
Dialogue: 0,0:00:01.00,0:00:01.50,Default,,0,0,0,,{\p1}m 0 0 l 90 0{\p0}No\hparking
`;

const cuesOf = ({ client }, videoId, language) =>
  client.captions.get({ videoId, language }).then(readWebVtt, String);

it("moves captions by the file's timecode, whether they come before the upload or after", async () => {
  const [{ owner }, folder] = [await testServer(), await temporaryFolder()];
  const path = await makeWith(folder, "cut.mp4", "NUMBERED -timecode 01:00:00:00", { seconds: 2 });
  const videoId = await owner.addVideo();
  const set = (language, hour) => owner.client.captions.set({ videoId, language, content: srt(hour) });
  const moved = [{ start: 1, end: 1.5, text: "Hi" }];

  await set("en", "01");
  await owner.client.videos.upload({ videoId, path });
  await expect.poll(() => cuesOf(owner, videoId, "en")).toEqual(moved);

  expect((await set("fr", "01")).warnings).toEqual([expect.stringContaining("01:00:00:00")]);
  await expect(set("fr", "02")).rejects.toThrow("start at 2:00:01, but the video ends at 0:02");
  expect(await cuesOf(owner, videoId, "fr")).toEqual(moved);
});

it("keeps the words of a file's ASS track, and not its drawings", async () => {
  const [{ owner }, folder] = [await testServer(), await temporaryFolder()];
  await writeFile(join(folder, "signs.ass"), ASS);
  const path = await makeWith(folder, "cut.mkv", "NUMBERED -i signs.ass -c:s copy", { seconds: 2 });
  const videoId = await owner.addVideo({ path });
  await expect
    .poll(() => cuesOf(owner, videoId, "und"))
    .toEqual([{ start: 1, end: 1.5, text: "No\xa0parking" }]);
});
