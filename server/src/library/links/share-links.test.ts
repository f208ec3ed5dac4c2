import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { syncClient } from "../../testing/sync-client.ts";
import { testServer } from "../../testing/test-server.ts";

it("makes a link that never expires, with no download and no password", async () => {
  const { owner, url, statusOf } = await testServer();
  const { videoId, linkId, token } = await owner.addLink({ password: "" });
  expect(token).toMatch(/^[A-Za-z0-9]{32}$/);
  expect(await owner.client.shareLinks.list({ videoId })).toMatchObject([
    {
      linkId,
      token,
      url: `${url}/share/${token}`,
      creatorName: "Owner",
      expiresAt: null,
      allowDownload: false,
      viewCount: 0,
      hasPassword: false,
      isExpired: false,
    },
  ]);
  expect(await statusOf(token)).toBe("ok");
});

it("leaves absent fields alone on update, and removes those set to null", async () => {
  const { owner, now, statusOf } = await testServer();
  const { linkId, token } = await owner.addLink({ expiresInDays: 0.5, password: "secret", label: "Client" });
  const update = (changes) => owner.client.shareLinks.update({ linkId, ...changes });
  const kept = await update({ allowDownload: true });
  expect(kept).toMatchObject({ allowDownload: true, hasPassword: true, label: "Client" });
  expect((kept.expiresAt - now()) / DAY).toBeCloseTo(0.5, 2);
  expect(await statusOf(token)).toBe("requiresPassword");
  expect(await update({ expiresInDays: null, password: null })).toMatchObject({
    expiresAt: null,
    hasPassword: false,
    allowDownload: true,
  });
  expect(await statusOf(token)).toBe("ok");
});

it("answers getByToken with 200 for expired, removed and malformed tokens", async () => {
  const { owner, anyone, advance, statusOf } = await testServer();
  const { linkId, token, videoId } = await owner.addLink({ expiresInDays: 1, password: "secret" });
  advance(DAY);
  expect(await statusOf(token)).toBe("expired");
  expect(await owner.client.shareLinks.list({ videoId })).toMatchObject([{ isExpired: true }]);
  await owner.client.shareLinks.remove({ linkId });
  for (const unknown of [token, "short", "x".repeat(2000), "%00", "'%20or%201=1"]) {
    expect(await anyone("GET", `/share/${unknown}`)).toMatchObject({
      status: 200,
      body: { status: "missing" },
    });
  }
  expect((await owner.call("PATCH", `/links/${linkId}`, { label: "Back" })).status).toBe(404);
});

it("refuses bad input with a 400 that names the cause, and changes nothing", async () => {
  const { owner } = await testServer();
  const { videoId, linkId } = await owner.addLink();
  const before = await owner.client.shareLinks.list({ videoId });
  for (const [body, cause] of [
    [{ expiresInDays: 0 }, "expiresInDays"],
    [{ expiresInDays: -1 }, "expiresInDays"],
    [{ expiresInDays: "7" }, "expiresInDays"],
    [{ expiresInDays: 1e300 }, "expiresInDays"],
    [{ expiresInDays: 1, expiresAt: 5 }, "not both"],
    [{ allowDownload: "yes" }, "allowDownload"],
    [{ allowDownload: true, password: "x".repeat(257) }, "password must be at most 256"],
    [{ label: "a\0b" }, "label"],
    ['{"allowDownload": tru', "not valid JSON"],
    ["[]", "JSON object"],
    ["null", "JSON object"],
  ]) {
    for (const [method, path] of [
      ["POST", `/videos/${videoId}/links`],
      ["PATCH", `/links/${linkId}`],
    ]) {
      const answer = await owner.call(method, path, body);
      expect([answer.status, answer.body.error.message]).toEqual([400, expect.stringContaining(cause)]);
    }
  }
  expect((await owner.call("PATCH", `/links/${linkId}`, { password: "" })).status).toBe(400);
  expect(await owner.client.shareLinks.list({ videoId })).toEqual(before);
});

it("writes to the document that devices sync, with the password only sealed", async () => {
  const { owner, url } = await testServer();
  const device = syncClient(url, owner);
  const { linkId, token } = await owner.addLink({ password: "plain words" });
  await expect.poll(() => device.links.get(linkId)?.token).toBe(token);
  expect(device.links.get(linkId).password).toMatch(/^v1\./);
  expect(JSON.stringify(device.links.toJSON())).not.toMatch(/plain words|\$2[aby]\$/);
});
