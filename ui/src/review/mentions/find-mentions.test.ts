import { nameMembers } from "@reelpass/shared/team-members";
import { expect, it } from "vitest";
import { mentionsIn, suggestMentions } from "./find-mentions.ts";

const NAMES = ["Ana", "Ana María", "Zoë Müller-Roth", "田中 太郎", "Sam Lee", "sam lee", "A. (B)+"];
const members = nameMembers(NAMES.map((name) => ({ userId: name, name, email: "someone@example.com" })));

it.each([
  ["@Ana María, and @ana's cut", ["Ana María", "Ana"]],
  ["(@Zoë Müller-Roth) @Zoë Müller-Roth", ["Zoë Müller-Roth"]],
  ["確認お願いします＠田中 太郎さん", ["田中 太郎"]],
  ["@sam lee (2) then @Sam Lee", ["sam lee", "Sam Lee"]],
  ["@A. (B)+", ["A. (B)+"]],
  ["@Anatole, mail@Ana.example, josé@Ana and https://example.com/@Ana", []],
])("finds the mentions in %s", (text, expected) => {
  expect(mentionsIn(text, members)).toEqual(expected);
});

it("leaves the field out where nobody can be mentioned", () => {
  expect(mentionsIn("@Ana", undefined)).toBeUndefined();
});

it.each([
  ["Ask @zoe mu", ["Zoë Müller-Roth"]],
  ["@roth", ["Zoë Müller-Roth"]],
  ["@m", ["Ana María", "Zoë Müller-Roth"]],
  ["＠郎", ["田中 太郎"]],
  ["@Ana please", undefined],
  ["@ ", undefined],
  ["@Ana\n", undefined],
  ["write to me@an", undefined],
])("suggests members for %j", (text, expected) => {
  expect(suggestMentions(text, text.length, members)?.matches.map(({ name }) => name)).toEqual(expected);
});
