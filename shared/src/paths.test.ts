import { expect, it } from "vitest";
import { parseJoinUrl, tokenIn } from "./paths.ts";

const token = "a1".repeat(16);

it.each(["%", "%/", "%.", "(%)", '"%",', "<%>", "“%”", "%?t=3", " % "])(
  "reads a link pasted as %j",
  (around) => {
    const pasted = (page) => around.replace("%", `https://example.com/review/${page}/${token}`);
    expect(parseJoinUrl(pasted("join"))).toEqual({ serverUrl: "https://example.com/review", invite: token });
    expect(tokenIn(pasted("share"))).toBe(token);
  },
);

it("takes no token from a longer word", () => {
  expect(parseJoinUrl(`https://example.com/join/${token}b`)).toBeNull();
  expect([`/share/${token}b`, `${token} cut`, token].map(tokenIn)).toEqual([undefined, undefined, token]);
});
