import { newToken } from "@reelpass/shared/ids";
import { LIMITS } from "@reelpass/shared/limits";
import { expect, it } from "vitest";
import { COLLEAGUE, limited, NAMED } from "../../testing/limited-link.ts";

const browser = () => ({ "reelpass-guest": newToken() });
const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));

async function codes(options = {}, flags = {}) {
  const setUp = await limited({ path: undefined, ...options }, { "trust-proxy": "127.0.0.1", ...flags });
  const { server, link, mailbox, pass, ask } = setUp;
  const request = (headers, email = NAMED) =>
    server.anyone("POST", `/share/${link.token}/codes`, { email }, headers);
  return {
    ...setUp,
    request,
    async newCode(headers) {
      await request(headers);
      await pass();
      return mailbox.codeFor(NAMED);
    },
    opens: async (code, headers) => (await ask({ email: NAMED, code }, headers)).ok,
  };
}

it.each([
  ["by name", (addresses) => addresses],
  ["by domain", () => ["@example.com"]],
])("queues a first code for each of the largest audience, listed %s, from one office", async (_, listOf) => {
  const addresses = Array.from({ length: LIMITS.audience }, (_, index) => `person${index}@example.com`);
  const { server, request } = await codes({ audience: listOf(addresses) });
  for (let start = 0; start < addresses.length; start += 100) {
    await times(100, (index) => request(browser(), addresses[start + index]));
  }
  // A code is stored in the transaction that queues its message.
  expect(await server.sql.selectFrom("codes").select("addressHash").distinct().execute()).toHaveLength(
    LIMITS.audience,
  );
});

it.each([
  ["browsers on one network", browser(), browser()],
  ["scripts on two networks", { "x-forwarded-for": "203.0.113.1" }, { "x-forwarded-for": "203.0.113.2" }],
])(
  "lets a named person in, before or after a stranger's requests and wrong codes: %s",
  async (_, person, stranger) => {
    const { mailbox, pass, request, newCode, opens } = await codes({}, { "token-limit": "3" });
    const earlier = await newCode(person);
    await times(6, () => request(stranger));
    await times(6, () => opens("wrong", stranger));
    await pass();
    expect(mailbox.to(NAMED)).toHaveLength(6);
    const later = await newCode(person);
    await times(6, () => opens("wrong", stranger));
    expect([await opens(earlier, person), await opens(later, person)]).toEqual([true, true]);
  },
);

it("gives a code five tries from its requester, and five from everyone else together", async () => {
  const { newCode, opens } = await codes();
  for (const [guesses, isOpened] of [
    [4, true],
    [5, false],
  ]) {
    const person = browser();
    const code = await newCode(person);
    await times(guesses, () => opens("wrong", browser()));
    expect(await opens(code, browser())).toBe(isOpened);
    const own = await newCode(person);
    await times(guesses, () => opens("wrong", person));
    expect(await opens(own, person)).toBe(isOpened);
  }
});

it("caps the mail that many strangers cause, and leaves a backup code in it that they cannot use up", async () => {
  const { mailbox, pass, request, opens, ask } = await codes();
  const person = browser();
  await times(14, () => request(browser()));
  await times(6, () => opens("wrong", browser()));
  await times(6, () => opens("0000 0000 0000 0000", browser()));
  await request(person);
  await pass();
  expect([mailbox.to(NAMED).length, await opens(mailbox.codeFor(NAMED), person)]).toEqual([10, false]);

  const [first, second] = mailbox.to(NAMED).flatMap(({ text }) => /\d{4}( \d{4}){3}/.exec(text)?.[0] ?? []);
  await pass(23 * 60);
  expect((await ask({ email: "any@studio.example", code: first })).ok).toBe(false);
  expect([await opens(first, person), await opens(first, person)]).toEqual([true, false]);
  await pass(60);
  expect(await opens(second, person)).toBe(false);
});

it("sends no backup code to someone who asks once or twice", async () => {
  const { mailbox, newCode } = await codes();
  await times(2, () => newCode(browser()));
  expect(mailbox.to(NAMED).map(({ text }) => text.includes("for a day"))).toEqual([false, false]);
});

it("sends longer codes once a link has sent 100 in a day, so that made-up addresses bring few useful guesses", async () => {
  const { mailbox, pass, request, newCode, opens } = await codes();
  const person = browser();
  await times(99, (index) => request(browser(), `made-up-${index}@studio.example`));
  await pass();
  const [short, long] = [await newCode(person), await newCode(person)];
  expect([mailbox.codeFor("made-up-0@studio.example"), short, long].map(({ length }) => length)).toEqual([
    6, 6, 9,
  ]);
  expect([await opens(long, person), await opens(short, person)]).toEqual([true, true]);
});

it("sends a code to someone who matches a domain, after a stranger has asked under other spellings of their address", async () => {
  const { mailbox, pass, request } = await codes();
  const aliases = Array.from({ length: 12 }, (_, index) => `any+${index}@studio.example`);
  await times(12, (index) => request(browser(), aliases[index]));
  await times(12, () => request(browser(), "a.ny@studio.example"));
  await request(browser(), COLLEAGUE);
  await pass();
  expect([aliases.flatMap((alias) => mailbox.to(alias)).length, mailbox.to(COLLEAGUE).length]).toEqual([
    10, 1,
  ]);
});

it("caps the codes that one team can cause to one inbox, however it lists the address", async () => {
  const aliases = Array.from({ length: 310 }, (_, index) => `named+${index}@example.com`);
  const { server, request } = await codes({ audience: aliases });
  for (let start = 0; start < aliases.length; start += 62) {
    await times(62, (index) => request(browser(), aliases[start + index]));
  }
  expect(await server.sql.selectFrom("codes").select("id").execute()).toHaveLength(300);
});
