import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { testServer } from "../../testing/test-server.ts";

async function withPolicy() {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const path = `/teams/${owner.teamId}/link-policy`;
  const setRules = (rules) => owner.call("PATCH", path, { rules });
  return { server, owner, path, setRules, ...owner.client };
}

const refusal = (words) => ({ code: "linkPolicy", message: expect.stringContaining(words) });

it("lets only an admin change the policy, and logs each change", async () => {
  const { owner, path, setRules } = await withPolicy();
  const member = await owner.invite("member");
  expect((await member.call("PATCH", path, { rules: { longestLifeDays: 1 } })).status).toBe(403);
  expect((await setRules({ longestLifeDays: 0 })).status).toBe(400);
  await setRules({ protection: "password" });
  await setRules({ longestLifeDays: 30 });
  await setRules({ longestLifeDays: 30 });
  expect((await member.call("GET", path)).body.rules).toEqual({
    protection: "password",
    longestLifeDays: 30,
  });
  const log = (await owner.call("GET", `/teams/${owner.teamId}/audit`)).text;
  expect(log.match(/links require[^"]*/g)).toEqual([
    "links require a password and an expiry within 30 days",
    "links require a password",
  ]);
});

it("keeps the API's defaults", async () => {
  const { owner, path, shareLinks } = await withPolicy();
  await owner.call("PATCH", path, { defaults: { expiresInDays: 1, allowDownload: true } });
  expect(await shareLinks.list(await owner.addLink())).toMatchObject([
    { expiresAt: null, allowDownload: false },
  ]);
});

it("refuses an audience rule on a server with no mail", async () => {
  const { setRules } = await withPolicy();
  expect(await setRules({ protection: "audience" })).toMatchObject({
    status: 409,
    text: expect.stringContaining("noMail"),
  });
});

it("refuses a new link that breaks a rule, to a video or a collection, and names the rule", async () => {
  const { server, owner, setRules, collections } = await withPolicy();
  await setRules({ protection: "either", longestLifeDays: 30 });
  await expect(owner.addLink({ expiresInDays: 30 })).rejects.toMatchObject(
    refusal("a password or an audience"),
  );
  await expect(owner.addLink({ password: "pw", expiresInDays: 31 })).rejects.toMatchObject(
    refusal("30 days"),
  );
  const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Spring" });
  await expect(collections.createLink({ collectionId })).rejects.toMatchObject(refusal("a password"));
  expect(await server.sql.selectFrom("links").select("id").execute()).toEqual([]);

  const { linkId } = await owner.addLink({ password: "pw", expiresInDays: 30 });
  const next = await owner.addLink({ protectLike: linkId, expiresInDays: 30 });
  expect(await server.statusOf(next.token)).toBe("requiresPassword");
});

it("lists an older link that falls short, and lets it be relabelled, tightened, ended and deleted", async () => {
  const { server, owner, path, setRules, shareLinks } = await withPolicy();
  const { linkId, token } = await owner.addLink({ allowDownload: true });
  const guest = await server.guest(token);
  await setRules({ protection: "password", longestLifeDays: 30 });
  expect((await owner.call("GET", `${path}/shortfalls`)).body).toEqual([
    { linkId, breaks: ["password", "longestLife"], isHeld: false },
  ]);
  for (const edit of [
    { label: "Client" },
    { allowDownload: false },
    { expiresInDays: 90 },
    { versions: "pinned" },
  ]) {
    await shareLinks.update({ linkId, ...edit });
    expect((await guest("GET", "/grant/video")).status).toBe(200);
  }
  await shareLinks.update({ linkId, expiresAt: server.now() - 1 });
  expect(await server.statusOf(token)).toBe("expired");
  expect((await owner.call("GET", `${path}/shortfalls`)).body).toEqual([]);
  await shareLinks.remove({ linkId });
  expect(await server.statusOf(token)).toBe("missing");
});

it("binds an older link that is extended, or reopened after it ended", async () => {
  const { server, owner, setRules, shareLinks } = await withPolicy();
  const { linkId, token } = await owner.addLink({ expiresInDays: 1 });
  await setRules({ protection: "password", longestLifeDays: 30 });
  await expect(shareLinks.update({ linkId, expiresInDays: 2 })).rejects.toMatchObject(refusal("a password"));
  expect(await server.statusOf(token)).toBe("ok");
  server.advance(40 * DAY);
  await expect(shareLinks.update({ linkId, expiresInDays: 2 })).rejects.toMatchObject(refusal("a password"));
  await shareLinks.update({ linkId, expiresInDays: 30, password: "pw" });
  expect(await server.statusOf(token)).toBe("requiresPassword");
  await expect(shareLinks.update({ linkId, password: null })).rejects.toMatchObject(refusal("a password"));
});

it("leaves an older link working through stacking, the trash and a restore", async () => {
  const { server, owner, setRules, videos, collections } = await withPolicy();
  const { videoId, token } = await owner.addLink();
  const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Spring" });
  const shared = await collections.createLink({ collectionId });
  await setRules({ protection: "password" });
  await videos.update({ videoId, versionOf: await owner.addVideo() });
  expect(await owner.client.shareLinks.list({ videoId })).toMatchObject([{ versions: "pinned" }]);
  for (const target of [`/videos/${videoId}`, `/collections/${collectionId}`]) {
    await owner.call("POST", `${target}/trash`, {});
    await owner.call("POST", `${target}/restore`, { reopenLinks: true });
  }
  expect([await server.statusOf(token), await server.statusOf(shared.token)]).toEqual(["ok", "ok"]);
});

it("reopens a closed link only once it complies, and lets it be edited to do so", async () => {
  const { server, owner, setRules, videos, shareLinks } = await withPolicy();
  const { videoId, linkId, token } = await owner.addLink();
  await videos.trash({ videoId });
  await videos.restore({ videoId });
  await setRules({ protection: "password" });
  await expect(shareLinks.reopen({ linkId })).rejects.toMatchObject(refusal("a password"));
  await shareLinks.update({ linkId, password: "pw" });
  expect(await server.statusOf(token)).toBe("missing");
  await shareLinks.reopen({ linkId });
  expect(await server.statusOf(token)).toBe("requiresPassword");
});
