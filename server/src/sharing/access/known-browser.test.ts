import { expect, it } from "vitest";
import { serverWithMail } from "../../testing/mail-server.ts";
import { syncClient } from "../../testing/sync-client.ts";

const password = "open sesame";

it("spares a browser that has given the password the lock and the link's limit, and tells the sender of the lock", async () => {
  const { server, owner, mailbox, pass } = await serverWithMail({ "token-limit": "9" });
  await owner.call("PUT", "/account/mail", { topics: ["problems"], onlyMine: false });
  const [link, other] = [
    await owner.addLink({ password, label: "Client" }),
    await owner.addLink({ password }),
  ];
  async function cookieFrom({ token }) {
    const { headers } = await server.anyone("POST", `/share/${token}/grants`, { password });
    return {
      cookie: headers
        .getSetCookie()
        .find((line) => line.startsWith("reelpass_known"))
        .split(";")[0],
    };
  }
  const [known, foreign] = [await cookieFrom(link), await cookieFrom(other)];
  const outcome = async (given, headers?) =>
    (await server.askGrant(link.token, given, headers)).reason ?? "ok";
  for (let guess = 0; guess < 5; guess++) {
    await outcome("wrong");
  }
  expect([
    await outcome(password),
    await outcome(password, foreign),
    await outcome(password, { cookie: `${known.cookie}x` }),
  ]).toEqual(Array(3).fill("locked"));
  expect([await outcome(password), await outcome(password, known), await outcome(undefined, known)]).toEqual([
    "rateLimited",
    "ok",
    "wrongPassword",
  ]);

  const own = [];
  for (let guess = 0; guess < 9; guess++) {
    own.push(await outcome("wrong", known));
  }
  expect(own).toEqual([...Array(8).fill("wrongPassword"), "rateLimited"]);

  const device = syncClient(server.url, owner);
  await device.followFacts();
  expect(device.fact("news", `locked ${link.linkId}`)).toMatchObject({
    type: "locked",
    videoId: link.videoId,
  });
  await pass(1);
  expect(mailbox.messages.map(({ subject }) => subject)).toEqual([
    "The link “Client” to “Launch cut” was locked after wrong passwords",
  ]);
});

it("spares nobody once the password is new", async () => {
  const { server, owner } = await serverWithMail();
  const link = await owner.addLink({ password });
  const { headers } = await server.anyone("POST", `/share/${link.token}/grants`, { password });
  const cookie = headers
    .getSetCookie()
    .map((line) => line.split(";")[0])
    .join("; ");
  await owner.client.shareLinks.update({ linkId: link.linkId, password: "another" });
  for (let guess = 0; guess < 5; guess++) {
    await server.askGrant(link.token, "wrong", { cookie });
  }
  expect((await server.askGrant(link.token, "another", { cookie })).reason).toBe("locked");
});
