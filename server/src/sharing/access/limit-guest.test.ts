import { readFile } from "node:fs/promises";
import { expect, it, vi } from "vitest";
import { apiRoutes } from "../../app/routes.ts";
import { readSettings } from "../../platform/config/settings.ts";
import { createGuestLimiter, guestLimitsOf } from "../../platform/http/guest-limits.ts";
import { guestOf, liveSocket } from "../../testing/guests.ts";
import { testServer } from "../../testing/test-server.ts";

const DEFAULTS = readSettings({}, {});

/** The rows of the table of limits in the docs, by the limit's name. */
async function documentedLimits() {
  const page = await readFile(new URL("../../../../docs/security.md", import.meta.url), "utf8");
  const rows = page
    .split("### Limits on a grant")[1]
    .matchAll(/^\| `(\w+)` +\| ([\d,]+) +\| ([\d,]+) +\|(.*)/gm);
  const toNumber = (text) => Number(text.replaceAll(",", ""));
  return Object.fromEntries(
    [...rows].map(([, name, grant, address, routes]) => [
      name,
      { grant: toNumber(grant), address: toNumber(address), routes },
    ]),
  );
}

it("limits every route that takes a grant, as the docs say", async () => {
  const server = await testServer();
  const { services } = server.running;
  const documented = await documentedLimits();
  expect(documented).toMatchObject(guestLimitsOf(DEFAULTS));
  const link = await server.owner.addLink();
  const guest = await server.guest(link.token);
  const { tokenHash } = await server.sql.selectFrom("grants").selectAll().executeTakeFirst();
  const routes = apiRoutes(services).filter(({ access }) => access === "grant");
  for (const { method, path, limit } of routes) {
    const name = `\`${method} ${path.replace(/^\/media\/:linkId(\/videos\/:videoId)?/, "…")}\``;
    expect(documented[limit]?.routes ?? "no limit").toContain(name);
  }

  // Using up one limit after another refuses exactly the routes that name those limits.
  const usedUp = [];
  for (const name of new Set(routes.map(({ limit }) => limit))) {
    await services.limiters.guests.charge(name, { tokenHash }, documented[name].grant);
    usedUp.push(name);
    for (const { method, path, limit } of routes) {
      const { status } = await guest(
        method,
        path.replace(/:(\w+)/g, (_, part) => link[part] ?? "en"),
      );
      expect(status === 429, `${method} ${path}`).toBe(usedUp.includes(limit));
    }
  }
  expect(await (await liveSocket(server.url, guest)).closed).toBe(4413);
});

it("refuses the 121st progress report in a minute, and nothing else", async () => {
  const server = await testServer();
  const link = await server.owner.addLink();
  const [greedy, other] = [await guestOf(server, link), await guestOf(server, link)];
  const report = (guest) => guest.call("POST", "/progress", { fraction: 0.5 });
  const answers = await Promise.all(Array.from({ length: 121 }, () => report(greedy)));
  const refused = answers.filter(({ status }) => status !== 200);
  expect(refused).toMatchObject([{ status: 429, body: { error: { code: "rateLimited" } } }]);
  expect(Number(refused[0].headers.get("retry-after"))).toBeGreaterThan(0);
  expect([(await report(other)).status, (await greedy.send({})).status]).toEqual([200, 200]);
});

it("counts whole lists by their length, in parallel requests too, and an ended grant by its IP address", async () => {
  const server = await testServer();
  const { guests } = server.running.services.limiters;
  const guest = await guestOf(server, await server.owner.addLink());
  await guest.post("Reply", { parentId: (await guest.post("Note")).id });
  const { tokenHash } = await server.sql.selectFrom("grants").selectAll().executeTakeFirst();
  await guests.charge("listed", { tokenHash }, 200_000 - 4);
  const answers = await Promise.all(Array.from({ length: 5 }, () => guest.call("GET", "/comments")));
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 429, 429, 429]);

  const consume = vi.spyOn(guests, "consume");
  await server.anyone("GET", "/ended-grant", undefined, { authorization: "Bearer one" });
  await guests.charge(...consume.mock.lastCall, 1199);
  expect(
    (await server.anyone("GET", "/ended-grant", undefined, { authorization: "Bearer two" })).status,
  ).toBe(429);
});

it("limits many grants at one IP address together, but not for one grant's refused requests", async () => {
  const guests = createGuestLimiter({ ...DEFAULTS, mediaLimit: 2 });
  async function allowed(count, holder) {
    let passed = 0;
    for (let request = 0; request < count; request++) {
      passed += Number(!(await guests.consume("media", { linkId: "link", address: "office", ...holder })));
    }
    return passed;
  }
  for (let grant = 0; grant < 10; grant++) {
    expect(await allowed(50, { tokenHash: `grant ${grant}` })).toBe(2);
  }
  expect(await allowed(1, { tokenHash: "one more" })).toBe(0);
  expect(await allowed(1, { tokenHash: "at home", address: "home" })).toBe(1);
  expect(await allowed(1, { tokenHash: "elsewhere", linkId: "other" })).toBe(1);
});
