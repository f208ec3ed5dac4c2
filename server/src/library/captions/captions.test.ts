import { LIMITS } from "@reelpass/shared/limits";
import { expect, it } from "vitest";
import { lowerLimit } from "../../testing/lower-limit.ts";
import { testServer } from "../../testing/test-server.ts";

const srt = (text) => `1\r\n00:00:01,000 --> 00:00:02,000\r\n${text}\r\n`;
const vtt = (text) => `WEBVTT\n\n00:00:01.000 --> 00:00:02.000\n${text}\n`;

it("takes a file under any content type, and serves it as WebVTT to those who may watch", async () => {
  const server = await testServer();
  const { owner } = server;
  const { videoId, token, linkId } = await owner.addLink();
  const types = [
    "application/x-www-form-urlencoded",
    "application/json",
    "image/jpeg",
    "text/plain; charset=utf-8",
    "srt",
    "",
  ];
  for (const type of types) {
    const file = Buffer.from(srt("<i>Olá</i> & <script>"), "utf16le");
    const { body } = await owner.call("PUT", `/videos/${videoId}/captions/PT_br`, file, {
      "content-type": type,
    });
    expect(body).toMatchObject({ language: "pt-BR", cueCount: 1 });
  }

  const guest = await server.guest(token);
  const path = `/media/${linkId}/videos/${videoId}/captions/pt-BR`;
  expect((await guest("GET", "/grant/video")).body.captions).toEqual([
    { language: "pt-BR", url: expect.stringContaining(path) },
  ]);
  const { text, headers } = await guest("GET", path);
  expect([text, headers.get("content-type")]).toEqual([
    vtt("Olá &amp; &lt;script&gt;"),
    "text/vtt; charset=utf-8",
  ]);
  expect((await server.anyone("GET", path)).status).toBe(401);

  await owner.client.captions.remove({ videoId, language: "pt-br" });
  expect((await guest("GET", "/grant/video")).body.captions).toEqual([]);
  expect((await guest("GET", path)).status).toBe(404);
});

it("refuses a viewer, a bad file, a bad language and a large file, and keeps what it had", async () => {
  const { owner } = await testServer();
  const address = { videoId: await owner.addVideo(), language: "en" };
  const set = (person, changes) =>
    person.client.captions.set({ ...address, content: srt("New"), ...changes });
  await set(owner, { content: srt("Kept") });
  const viewer = await owner.invite("viewer");

  await expect(set(viewer, {})).rejects.toMatchObject({ status: 403 });
  await expect(viewer.client.captions.remove(address)).rejects.toMatchObject({ status: 403 });
  await expect(set(owner, { content: srt("a").replace("-->", "->") })).rejects.toMatchObject({
    status: 400,
    code: "badCaptions",
    message: expect.stringContaining("line 2"),
  });
  const russian = Buffer.from(srt("\xcf\xf0\xe8\xe2\xe5\xf2, \xea\xe0\xea \xe4\xe5\xeb\xe0?"), "latin1");
  await expect(set(owner, { content: russian })).rejects.toMatchObject({ status: 400, code: "badCaptions" });
  await set(owner, { content: russian, language: "ru" });
  expect(await viewer.client.captions.get({ ...address, language: "ru" })).toBe(vtt("Привет, как дела?"));
  await expect(set(owner, { content: "" })).rejects.toMatchObject({ code: "badCaptions" });
  await expect(set(owner, { language: "english" })).rejects.toMatchObject({ code: "badInput" });
  await expect(set(owner, { content: new Uint8Array(3 * LIMITS.captionBytes) })).rejects.toMatchObject({
    status: 413,
    message: "The file is larger than 2 MB.",
  });
  expect(await viewer.client.captions.get(address)).toBe(vtt("Kept"));
});

it("counts captions against the limit on languages and the quota, but not those they replace", async () => {
  lowerLimit("captionsPerVideo", 2);
  const { owner } = await testServer({ "team-quota": "1kB" });
  const videoId = await owner.addVideo();
  const set = (language, length) =>
    owner.client.captions.set({ videoId, language, content: srt("a".repeat(length)) });
  await set("en", 700);
  await expect(set("fr", 700)).rejects.toMatchObject({ code: "overQuota" });
  await set("fr", 10);
  await expect(set("de", 10)).rejects.toMatchObject({ status: 409, code: "tooManyCaptions" });
  expect(await set("en", 800)).toEqual({
    language: "en",
    cueCount: 1,
    warnings: [expect.stringContaining("length is not known yet")],
  });
});
