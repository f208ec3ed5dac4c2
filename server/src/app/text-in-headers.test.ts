// Every header that can carry users' text, tried with each kind of text that a header cannot hold as it is.

import { get } from "node:http";
import contentDisposition from "content-disposition";
import { expect, it, onTestFinished } from "vitest";
import { guestOf } from "../testing/guests.ts";
import { serverWithMail } from "../testing/mail-server.ts";
import { startReceiver } from "../testing/receiver.ts";
import { clipPath, testServer } from "../testing/test-server.ts";

/** Each text, and the file name that it makes. */
const FILE_NAMES = new Map([
  ["Café", "Café"],
  ["Cafe\u0301 ÿß\u00a0×", "Cafe\u0301 ÿß\u00a0×"],
  ["Žluťoučký Фильм 映画 סרט", "Žluťoučký Фильм 映画 סרט"],
  ["🎬 👩‍👩‍👧", "🎬 👩‍👩‍👧"],
  [`"Ana's" “cut”; 100%41 \\`, "_Ana's_ “cut”; 100%41 _"],
  ["One\r\nX-Injected: two\u0085", "One__X-Injected_ two_"],
  ["Half \ud83c", "Half \ufffd"],
  ["=?utf-8?B?SGk=?=", "=_utf-8_B_SGk=_="],
  ["🎬".repeat(300), "🎬".repeat(50)],
]);
const TEXTS = [...FILE_NAMES.keys()];
const base64 = (text) => Buffer.from(text).toString("base64");

it("names a download and an export for any title, in a short ASCII header", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const { videoId, linkId, token } = await owner.addLink({ path: clipPath(), allowDownload: true });
  const guest = await server.guest(token);
  for (const [title, name] of FILE_NAMES) {
    await owner.client.videos.update({ videoId, title });
    for (const [extension, { status, headers, text }] of [
      ["mp4", await guest("GET", `/media/${linkId}/download`)],
      ["mp4", await owner.call("GET", `/videos/${videoId}/download`)],
      ["csv", await owner.call("GET", `/videos/${videoId}/comments/export?format=csv`)],
    ]) {
      const header = headers.get("content-disposition");
      expect([status, text.length > 0]).toEqual([200, true]);
      expect(header).toMatch(/^attachment; filename="[ -~]{1,1000}$/);
      // SQLite stores a lone surrogate as three replacement characters, and PostgreSQL as one.
      const given = contentDisposition.parse(header).parameters.filename.replace(/\ufffd+/, "\ufffd");
      expect(given).toBe(`${name}.${extension}`);
    }
  }
  await owner.client.videos.update({ videoId, title: "Café" });
  expect((await guest("HEAD", `/media/${linkId}/download`)).headers.get("content-disposition")).toBe(
    `attachment; filename="Cafe.mp4"; filename*=UTF-8''Caf%C3%A9.mp4`,
  );
});

it("keeps any text intact in redirects and tus metadata, and puts none in a cookie or a bucket's header", async () => {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner, url } = server;
  const { videoId, token } = await owner.addLink();
  const visit = (path) =>
    new Promise((resolve, reject) =>
      get(url, { path, agent: false }, (response) => resolve(response.resume())).on("error", reject),
    );
  const tus = { "tus-resumable": "1.0.0", "upload-length": "100" };
  const start = (metadata) =>
    owner.call("POST", "/uploads", undefined, { ...tus, "upload-metadata": metadata });
  for (const text of TEXTS) {
    const escaped = encodeURIComponent(text.toWellFormed());
    expect((await visit(`/share/${token}.?note=${escaped}`)).headers.location).toBe(
      `/share/${token}?note=${escaped}`,
    );
    expect((await visit(`/api/v1/unsubscribe/${escaped}`)).headers.location).toBe(
      `${url}/unsubscribe/${escaped}`,
    );

    const marked = await server.anyone("POST", `/own-visits/${escaped}`);
    expect([marked.status, marked.headers.get("set-cookie")]).toEqual([404, null]);
    const cookie = `reelpass_member=${escaped}; reelpass_known=${escaped}; other=Café%`;
    expect(await server.askGrant(token, undefined, { cookie })).toMatchObject({ ok: true });

    const metadata = `videoId ${base64(videoId)},filename ${base64(text)}`;
    const path = (await start(metadata)).headers.get("location").replace("/api/v1", "");
    expect((await owner.call("HEAD", path, undefined, tus)).headers.get("upload-metadata")).toBe(metadata);
  }
  for (const key of ["contentType", "cacheControl"]) {
    expect((await start(`videoId ${base64(videoId)},${key} ${base64("映画\r\n")}`)).body.error).toEqual({
      code: "badInput",
      message: `${key} in Upload-Metadata must be printable ASCII.`,
    });
  }
  expect((await start(`videoId ${base64(videoId)},contentType ${base64("video/mp4")}`)).status).toBe(201);
  expect((await start(`videoId ${base64(videoId)},clé ${base64("é")}`)).body.error.message).toContain(
    "ASCII keys",
  );
});

it("mails any title in a subject, and sends any password from a webhook's URL", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail({ "webhook-allow": "127.0.0.1" });
  const receiver = await startReceiver();
  onTestFinished(receiver.close);
  const webhooks = `/teams/${owner.teamId}/webhooks`;
  for (const password of ["Café", "映画🎬", `"a'b"`, "100%", "%zz%"]) {
    const url = `${receiver.url.replace("//", `//ana:${password}@`)}/Café 🎬`;
    const { id } = (await owner.call("POST", webhooks, { url })).body;
    await owner.call("POST", `${webhooks}/${id}/test`);
    expect(receiver.requests.at(-1).headers.authorization).toBe(`Basic ${base64(`ana:${password}`)}`);
    await owner.call("DELETE", `${webhooks}/${id}`);
  }

  for (const title of TEXTS) {
    await (await guestOf(server, await owner.addLink({ title }))).post("Note");
  }
  await pass(2);
  const subjects = mailbox.messages.map(({ subject }) => subject.replace(/\ufffd+/, "\ufffd"));
  const titles = TEXTS.map((text) => text.toWellFormed().replace(/[\s\u0085]+/g, " "));
  expect(subjects.sort()).toEqual(titles.map((title) => `2 updates on “${title}”`).sort());
  expect(mailbox.messages.filter(({ headers }) => headers.has("x-injected"))).toEqual([]);
});
