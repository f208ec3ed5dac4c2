import { expect, it } from "vitest";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { COLLEAGUE, limited, NAMED, STRANGER } from "../../testing/limited-link.ts";
import { syncClient } from "../../testing/sync-client.ts";
import { dumpTables } from "../../testing/table-dump.ts";
import { testServer } from "../../testing/test-server.ts";

it("lets in a listed address or domain with its own code, once", async () => {
  const { server, owner, link, codeFor, ask } = await limited({ preview: true });
  expect(await owner.client.shareLinks.list(link)).toMatchObject([{ audience: [NAMED, "@studio.example"] }]);
  expect(await server.statusOf(link.token)).toBe("requiresEmail");
  expect((await server.anyone("GET", `/oembed?url=${link.url}`)).status).toBe(404);
  const elsewhere = await codeFor(NAMED, await owner.addLink({ audience: [NAMED] }));
  for (const body of [{}, { email: NAMED }, { email: NAMED, code: elsewhere }]) {
    expect(await ask(body)).toEqual({ ok: false, grantToken: null, reason: "wrongCode" });
  }
  const code = await codeFor(COLLEAGUE);
  expect((await ask({ email: "other@studio.example", code })).reason).toBe("wrongCode");
  const both = await Promise.all([
    ask({ email: COLLEAGUE.toUpperCase(), code }),
    ask({ email: COLLEAGUE, code }),
  ]);
  expect(both.map(({ ok }) => ok).sort()).toEqual([false, true]);
});

it("answers the same for someone who is not on the list, and mails them nothing", async () => {
  const { server, link, mailbox, pass } = await limited();
  async function answersFor(email, token = link.token) {
    const answers = [];
    for (const [path, body] of [
      ...Array(6).fill(["codes", { email }]),
      ["grants", { email, code: "abcdef" }],
    ]) {
      const { status, text } = await server.anyone("POST", `/share/${token}/${path}`, body);
      answers.push([status, text]);
    }
    return answers;
  }
  const [listed, unlisted, noLink] = await Promise.all([
    answersFor(NAMED),
    answersFor(STRANGER),
    answersFor(NAMED, "a".repeat(32)),
  ]);
  expect(listed.map(([status]) => status)).toEqual([202, 202, 202, 202, 202, 202, 401]);
  expect([unlisted, noLink.slice(0, 6)]).toEqual([listed, listed.slice(0, 6)]);
  await pass();
  expect(mailbox.messages.map(({ recipients }) => recipients[0])).toEqual(Array(5).fill(NAMED));
});

it("wants the password too, which a stranger cannot guess at and a slip in which spends no code", async () => {
  const { server, link, codeFor, ask } = await limited({ password: "open sesame" });
  expect((await server.anyone("GET", `/share/${link.token}`)).body).toEqual({
    status: "requiresEmail",
    alsoPassword: true,
  });
  const guesses = await Promise.all(
    ["open sesame", ...Array(6).fill("wrong")].map((password) =>
      ask({ email: STRANGER, code: "123456", password }),
    ),
  );
  expect(new Set(guesses.map(({ reason }) => reason))).toEqual(new Set(["wrongCode"]));
  const proof = { email: NAMED, code: await codeFor(NAMED) };
  expect((await ask({ ...proof, password: "wrong" })).reason).toBe("wrongPassword");
  expect((await ask({ ...proof, password: "open sesame" })).ok).toBe(true);
});

it("ends the playback, the unused code and the mail of whoever is taken off the list, and nobody else's", async () => {
  const { server, link, codeFor, ask, enter, update } = await limited({ watermark: true });
  const [named, colleague] = [await enter(NAMED), await enter(COLLEAGUE)];
  const sockets = [await liveSocket(server.url, named), await liveSocket(server.url, colleague)];
  const shownTo = ({ messages }) => messages.find(({ type }) => type === "video")?.video;
  await expect
    .poll(() => sockets.map(shownTo))
    .toMatchObject([{ viewerEmail: NAMED, watermark: true }, { viewerEmail: COLLEAGUE }]);
  expect((await named("PUT", "/grant/subscription", { email: NAMED })).status).toBe(200);
  expect((await named("POST", "/grant/subscription/codes", { email: STRANGER })).status).toBe(403);
  const spare = await codeFor(NAMED);

  await update({ audience: ["@studio.example"] });
  const plays = async (guest) => (await guest("GET", `/media/${link.linkId}/video`)).status;
  expect([await plays(named), await plays(colleague), await sockets[0].closed]).toEqual([401, 200, 4401]);
  expect((await ask({ email: NAMED, code: spare })).reason).toBe("wrongCode");
  expect((await dumpTables(server.sql)).subscribers).toEqual([]);
  expect(JSON.stringify(sockets[1].messages)).not.toContain(NAMED);

  await update({ audience: null });
  const anyone = await server.guest(link.token);
  await update({ audience: [NAMED] });
  expect([await plays(anyone), await plays(named)]).toEqual([401, 401]);
});

it("signs comments and verdicts with the address, which another link's guests never see", async () => {
  const { server, owner, link, enter } = await limited();
  const named = await enter(NAMED, { "user-agent": "Googlebot/2.1" });
  const note = { authorName: "The boss", text: "Note", timestampSeconds: 1, authorEmail: "boss@example.com" };
  const { id } = (await named("POST", "/grant/comments", note)).body;
  await named("PUT", "/grant/verdict", { authorName: "The boss", verdict: "approved" });
  expect(await owner.client.videos.listVerdicts(link)).toMatchObject([{ authorEmail: NAMED }]);
  expect((await owner.call("GET", `/videos/${link.videoId}/comments/export?format=csv`)).text).toContain(
    `The boss (${NAMED})`,
  );
  expect((await (await enter(NAMED))("GET", "/grant/comments")).body).toMatchObject([
    { authorEmail: NAMED, isMine: true },
  ]);
  expect((await owner.call("GET", `/links/${link.linkId}/viewers`)).body).toMatchObject([
    { email: NAMED, visits: 2 },
  ]);

  await owner.call("PATCH", `/videos/${link.videoId}/comments/${id}`, { shownToAll: true });
  const rival = await guestOf(server, await owner.addLink({ videoId: link.videoId }));
  for (const path of ["/comments", "/comments/changes"]) {
    const { text } = await rival.call("GET", path);
    expect([text.includes("The boss"), text.includes(NAMED)]).toEqual([true, false]);
  }
});

it("lets the sender end one viewer's access within a domain, and give it back", async () => {
  const { owner, link, codeFor, enter } = await limited();
  const [named, colleague] = [await enter(NAMED), await enter(COLLEAGUE)];
  const path = `/links/${link.linkId}/viewers`;
  const { viewerId } = (await owner.call("GET", path)).body.find(({ email }) => email === COLLEAGUE);
  await owner.call("PATCH", `${path}/${viewerId}`, { ended: true });
  expect([
    (await colleague("GET", "/grant/video")).status,
    (await named("GET", "/grant/video")).status,
  ]).toEqual([401, 200]);
  expect([await codeFor(COLLEAGUE), await codeFor("any+again@studio.example")]).toEqual([
    undefined,
    undefined,
  ]);
  await owner.call("PATCH", `${path}/${viewerId}`, { ended: false });
  expect((await (await enter(COLLEAGUE))("GET", "/grant/video")).status).toBe(200);
});

it("keeps the audience through edits that know nothing of it, closes on one that is broken, and forgets it with the link", async () => {
  const { server, owner, link } = await limited();
  const device = syncClient(server.url, owner);
  await device.synced();
  const statusAfter = async (set, at) => {
    device.addEdit(link.linkId, set, at);
    await device.saved();
    return server.statusOf(link.token);
  };
  expect(
    await statusAfter(
      { label: "Old", expiresAt: null, allowDownload: true, password: null, comments: "on" },
      1,
    ),
  ).toBe("requiresEmail");
  expect(await statusAfter({ audience: "everyone" }, 2)).toBe("missing");
  expect(await statusAfter({ audience: [] }, 3)).toBe("requiresEmail");
  await statusAfter({ removed: true }, 4);
  await expect.poll(() => JSON.stringify(device.doc.toJSON())).not.toContain(NAMED);
});

it("refuses an audience that could get no codes, or that it cannot read", async () => {
  const { owner } = await testServer();
  await expect(owner.addLink({ audience: [NAMED] })).rejects.toThrow("none set up");
  const { update } = await limited();
  await expect(update({ audience: ["studio.example"] })).rejects.toThrow("“studio.example” is not");
  await expect(update({ audience: [] })).rejects.toThrow("from 1 to 500");
});
