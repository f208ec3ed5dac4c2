import type { LinkRecord } from "@reelpass/shared/records";
import { DAY } from "@reelpass/shared/time";
import { expect, it } from "vitest";
import { formatInstant } from "../workspace/format-instant.ts";
import { describeAudience, describeLink, describeOptions, describeScope } from "./describe-link.ts";

const now = Date.UTC(2030, 0, 10, 12);
const versionIds = ["one", "two", "three"];
const context = { versionIds, now, isClosed: false };

const linkWith = (fields: Partial<LinkRecord> = {}): LinkRecord => ({
  videoId: "two",
  token: "token",
  createdAt: 0,
  expiresAt: null,
  allowDownload: false,
  password: null,
  ...fields,
});

it("says what a link shows, to whom and until when", () => {
  expect(describeLink(linkWith(), context)).toBe(
    "Shows the newest version to anyone with the link, with no end date.",
  );
  expect(describeLink(linkWith({ expiresAt: now + DAY, password: "sealed", versions: "all" }), context)).toBe(
    `Shows every version to anyone with the link and its password, until ${formatInstant(now + DAY)}.`,
  );
});

it("never says that an ended or closed link shows anything", () => {
  expect(describeLink(linkWith({ expiresAt: now }), context)).toMatch(/^Showed /);
  expect(describeLink(linkWith(), { ...context, isClosed: true })).toMatch(/^Would show /);
});

it.each<[Partial<LinkRecord>, string]>([
  [{ versions: "pinned" }, "only version 2"],
  [{ versions: "pinned", pinnedTo: ["three", "one"] }, "only versions 1 and 3"],
  [{ versions: "pinned", pinnedTo: ["one", "elsewhere"] }, "only 2 chosen versions"],
  [{ versions: "latest", pinnedTo: ["one"] }, "the newest version"],
  [{ showsCollection: true }, "the newest version of each video in the collection"],
  [{ showsCollection: true, versions: "all" }, "every version of each video in the collection"],
])("describes the scope of %j", (fields, words) => {
  expect(describeScope(linkWith(fields), versionIds)).toBe(words);
});

it.each<[Partial<LinkRecord>, string]>([
  [{ audience: ["client@example.com"], password: "sealed" }, "client@example.com, with its password"],
  [{ audience: ["client@example.com", "@example.org"] }, "client@example.com and anyone at example.org"],
  [{ audience: [..."abcde"].map((name) => `${name}@x.test`) }, "a@x.test, b@x.test, c@x.test, and 2 more"],
])("describes the audience of %j", (fields, words) => {
  expect(describeAudience(linkWith(fields)).replace(/\p{Bidi_Control}/gu, "")).toBe(words);
});

it("lists only the options that take effect", () => {
  expect(describeOptions(linkWith({ watermark: true, preview: true, password: "sealed" }))).toEqual([]);
  expect(describeOptions(linkWith({ allowDownload: true, comments: "readOnly", preview: true }))).toEqual([
    "Downloads allowed",
    "Comments are read-only",
    "Preview in chat apps",
  ]);
});
