import { expect, it } from "vitest";
import {
  describeRules,
  findShortfalls,
  STANDARD_POLICY,
  startingOptions,
  widensAccess,
} from "./link-rules.ts";
import { DAY, HOUR, MINUTE } from "./time.ts";

const NOW = 1000 * DAY;
const OPEN = { expiresAt: null, password: null, allowDownload: false };
const NAMED = ["client@example.com", "@agency.example"];

it.each([
  ["none", {}, []],
  ["password", { audience: NAMED }, ["password"]],
  ["audience", { password: "sealed" }, ["audience"]],
  ["either", {}, ["passwordOrAudience"]],
  ["either", { audience: NAMED }, []],
  ["either", { password: "sealed" }, []],
  ["both", {}, ["password", "audience"]],
  ["both", { expiresAt: NOW }, []],
] as const)("under the protection rule %s, %j lacks %j", (protection, link, broken) => {
  expect(findShortfalls({ protection, longestLifeDays: null }, { ...OPEN, ...link }, NOW)).toEqual(broken);
});

it("counts life from now, and allows for a slightly fast clock", () => {
  const rules = { protection: "none", longestLifeDays: 30 } as const;
  const isTooLong = (expiresAt) => findShortfalls(rules, { ...OPEN, expiresAt }, NOW).length > 0;
  expect([NOW + 30 * DAY + MINUTE, NOW + 30 * DAY + HOUR, null].map(isTooLong)).toEqual([false, true, true]);
  expect(describeRules(["password", "longestLife"], rules)).toBe("a password and an expiry within 30 days");
});

it.each([
  [{ expiresAt: NOW + 1 }, true],
  [{ expiresAt: null }, true],
  [{ password: null }, true],
  [{ audience: null }, true],
  [{ audience: [...NAMED, "other@example.com"] }, true],
  [{ audience: ["@example.com"] }, true],
  [{ allowDownload: true }, true],
  [{ allowUploads: true }, true],
  [{ preview: true }, true],
  [{ earlierComments: true }, true],
  [{ expiresAt: NOW - 1 }, false],
  [{ password: "another" }, false],
  [{ audience: ["producer@agency.example"] }, false],
])("the edit %j gives more access: %s", (changes, isWider) => {
  const link = { ...OPEN, expiresAt: NOW, password: "sealed", audience: NAMED };
  expect(widensAccess(link, { ...link, ...changes })).toBe(isWider);
});

it("cuts the starting expiry to the longest life", () => {
  const rules = { protection: "none", longestLifeDays: 5 } as const;
  const startOf = (expiresInDays) =>
    startingOptions({ defaults: { ...STANDARD_POLICY.defaults, expiresInDays }, rules }).expiresInDays;
  expect([null, 7, 1].map(startOf)).toEqual([5, 5, 1]);
});
