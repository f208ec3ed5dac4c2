import { newToken } from "@reelpass/shared/ids";
import { expect, it } from "vitest";
import { hashToken } from "../../platform/passwords/hash-token.ts";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { COLLEAGUE, limited, NAMED } from "../../testing/limited-link.ts";
import { dumpTables } from "../../testing/table-dump.ts";
import { caller } from "../../testing/test-server.ts";

const AUDIENCE = [NAMED, COLLEAGUE];

async function openLink() {
  const setUp = await limited({ audience: undefined });
  const { server, owner, link, enter } = setUp;
  /** One visit in the browser that has this key: with the address proven, if one is given. */
  async function visit(key, email?) {
    const headers = { "reelpass-guest": key };
    const { grantToken } = await (email
      ? enter(email, headers)
      : server.askGrant(link.token, undefined, headers));
    const call = (method, path, body?) =>
      caller(server.url, grantToken)(method, `/grant${path}`, body, headers);
    return {
      key,
      grantToken,
      call,
      post: async (text) =>
        (await call("POST", "/comments", { authorName: "Guest", text, timestampSeconds: 1 })).body.id,
      edit: async (id) => (await call("PATCH", `/comments/${id}`, { text: "Reworded" })).status,
      own: async () =>
        (await call("GET", "/comments")).body.flatMap(({ isMine, text }) => (isMine ? text : [])),
      decide: (verdict) => call("PUT", "/verdict", { authorName: "Guest", verdict }),
      verdict: async () => (await call("GET", "/verdict")).body.verdict,
    };
  }
  return {
    ...setUp,
    visit,
    verdicts: async () => (await owner.client.videos.listVerdicts(link)).map(({ verdict }) => verdict),
    viewers: async () => (await owner.call("GET", `/links/${link.linkId}/viewers`)).body,
  };
}

it("keeps a guest one person when an audience is added, and when it is removed again", async () => {
  const { server, owner, link, visit, update, verdicts, viewers } = await openLink();
  const key = newToken();
  const before = await visit(key);
  const first = await before.post("Before");
  await before.decide("changesRequested");
  await before.call("POST", "/progress", { fraction: 0.5, parts: [3] });

  await update({ audience: AUDIENCE });
  const named = await visit(key, NAMED);
  expect([await named.edit(first), await named.verdict()]).toEqual([200, "changesRequested"]);
  const second = await named.post("During");
  await named.decide("approved");
  expect(await verdicts()).toEqual(["approved"]);

  await update({ audience: null });
  const after = await visit(key);
  const socket = await liveSocket(server.url, after);
  await expect.poll(() => socket.messages).toContainEqual(expect.objectContaining({ type: "comments" }));
  expect([await after.edit(second), await after.verdict()]).toEqual([200, "approved"]);
  await expect
    .poll(() => socket.messages.flatMap(({ changed = [] }) => changed))
    .toMatchObject([{ id: second, isMine: true }]);
  await after.decide("changesRequested");
  expect(await verdicts()).toEqual(["changesRequested"]);
  expect(await viewers()).toMatchObject([
    { email: NAMED, name: "Guest", visits: 3, videos: [{ reach: 0.5 }] },
  ]);

  await owner.client.shareLinks.remove(link);
  expect((await dumpTables(server.sql)).provenBrowsers).toEqual([]);
});

it("joins two browsers that prove one address, and lets the later verdict stand", async () => {
  const { server, visit, update, verdicts, viewers } = await openLink();
  const [laptop, phone] = [await visit(newToken()), await visit(newToken())];
  await laptop.post("Laptop");
  await laptop.decide("changesRequested");
  server.advance(1000);
  await phone.post("Phone");
  await phone.decide("approved");

  await update({ audience: AUDIENCE });
  await visit(phone.key, NAMED);
  const named = await visit(laptop.key, NAMED);
  expect([await named.own(), await named.verdict(), await verdicts()]).toEqual([
    ["Laptop", "Phone"],
    "approved",
    ["approved"],
  ]);
  await named.decide(null);
  await named.decide("changesRequested");
  await visit(phone.key, NAMED);
  expect([await verdicts(), (await viewers()).length]).toEqual([["changesRequested"], 1]);
});

it("gives nobody another guest's comments: not in a shared browser, and not through a grant that is handed on", async () => {
  const { server, link, visit, update, verdicts } = await openLink();
  const [shared, bystander] = [newToken(), await visit(newToken())];
  await bystander.post("Bystander's");

  await update({ audience: AUDIENCE });
  const named = await visit(shared, NAMED);
  const id = await named.post("Named's");
  await named.decide("approved");
  const colleague = await visit(shared, COLLEAGUE);
  await caller(server.url, colleague.grantToken)("GET", "/grant/comments", undefined, {
    "reelpass-guest": bystander.key,
  });
  expect([await colleague.own(), await colleague.edit(id), await colleague.verdict()]).toEqual([
    [],
    403,
    null,
  ]);

  await update({ audience: null });
  const either = await visit(shared);
  expect([await either.own(), await either.edit(id), await either.verdict()]).toEqual([[], 403, null]);
  await either.post("Either's");
  await either.decide("changesRequested");
  expect(await verdicts()).toEqual(["approved", "changesRequested"]);
  expect(await (await visit(bystander.key)).own()).toEqual(["Bystander's"]);
  const claimsAddress = await guestOf(server, link, `email ${NAMED}`);
  expect((await claimsAddress.call("PATCH", `/comments/${id}`, { text: "Taken" })).status).toBe(403);

  await update({ audience: AUDIENCE });
  expect(await (await visit(shared, NAMED)).own()).toEqual(["Named's"]);
});

it("keeps out a viewer whose access was ended, whichever way the audience changes", async () => {
  const { server, owner, link, visit, update, viewers, ask, codeFor } = await openLink();
  const headers = { "reelpass-guest": (await visit(newToken())).key };
  const setEnded = async (ended) =>
    owner.call("PATCH", `/links/${link.linkId}/viewers/${(await viewers())[0].viewerId}`, { ended });
  await setEnded(true);
  await update({ audience: AUDIENCE });
  expect((await ask({ email: NAMED, code: await codeFor(NAMED) }, headers)).reason).toBe("ended");

  await setEnded(false);
  await visit(headers["reelpass-guest"], NAMED);
  await setEnded(true);
  await update({ audience: null });
  expect((await server.askGrant(link.token, undefined, headers)).reason).toBe("ended");
});

it("goes on mailing replies to a guest who subscribed before the audience, until an earlier message's link stops it", async () => {
  const { server, owner, link, mailbox, pass, visit, update } = await openLink();
  const before = await visit(newToken());
  const parentId = await before.post("Question");
  await before.call("POST", "/subscription/codes", { email: NAMED });
  await pass();
  await before.call("PUT", "/subscription", { email: NAMED, code: mailbox.codeFor(NAMED) });
  async function reply(text) {
    await owner.call("POST", `/videos/${link.videoId}/comments`, { parentId, text });
    await pass(16);
    return mailbox.to(NAMED).at(-1).text;
  }
  const [unsubscribePath] = /\/unsubscribe\/\S+/.exec(await reply("First answer"));

  await update({ audience: AUDIENCE });
  const named = await visit(before.key, NAMED);
  expect(await reply("Second answer")).toContain("Second answer");
  await server.anyone("POST", unsubscribePath);
  expect((await named.call("GET", "/subscription")).body).toEqual({ email: null });
});

it.each([
  ["the first release", (guestHash) => guestHash],
  ["the second release", (guestHash, videoId) => hashToken(`${guestHash} ${videoId}`)],
])("finds and carries over a verdict that %s stored", async (_, idOf) => {
  const { server, link, visit, update, verdicts } = await openLink();
  const before = await visit(newToken());
  await before.decide("approved");
  const id = idOf(hashToken(`${link.linkId} key ${before.key}`), link.videoId);
  await server.sql.updateTable("verdicts").set({ id, guestHash: null }).execute();
  await server.sql.updateTable("facts").set({ id }).where("kind", "=", "verdict").execute();
  expect(await before.verdict()).toBe("approved");

  await update({ audience: AUDIENCE });
  await (await visit(before.key, NAMED)).decide("changesRequested");
  expect(await verdicts()).toEqual(["changesRequested"]);
});
