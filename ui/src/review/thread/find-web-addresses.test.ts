import { expect, it } from "vitest";
import { findWebAddresses } from "./find-web-addresses.ts";

it.each([
  ["See https://example.com/a?b=1&c=2#d.", ["https://example.com/a?b=1&c=2#d"]],
  [
    "(http://example.com/a), and https://example.com/Cut_(film)!",
    ["http://example.com/a", "https://example.com/Cut_(film)"],
  ],
  ['"https://example.com/a" or “https://example.com/b”?', ["https://example.com/a", "https://example.com/b"]],
  ["'https://example.com/a', ‘https://example.com/b’...", ["https://example.com/a", "https://example.com/b"]],
  [
    "これはhttps://example.com/映画。次に「https://example.com/b」を",
    ["https://example.com/映画", "https://example.com/b"],
  ],
  ["www.example.com/a, http://intranet:8080/b", ["https://www.example.com/a", "http://intranet:8080/b"]],
  ["https://example.com/\u202egpj.exe", ["https://example.com/"]],
  ["javascript:alert(1) ftp://example.com //example.com mailto:a@example.com cut.mov notes.md", []],
])("finds the addresses in %s", (text, urls) => {
  expect(findWebAddresses(text).map(({ url }) => url)).toEqual(urls);
});
