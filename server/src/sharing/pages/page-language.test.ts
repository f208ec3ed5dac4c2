import { gzipSync } from "node:zlib";
import { LOCALES, type Locale } from "@reelpass/shared/locale";
import { expect, it } from "vitest";
import { escapeHtml } from "../../platform/http/escape-html.ts";
import { serverWords } from "../../platform/messages/server-words.ts";
import { testServer } from "../../testing/test-server.ts";
import { localeOf } from "./page-language.ts";

const LINK = `/share/${"a1".repeat(16)}`;
const scriptIn = (html: string) => /<script>(.*?)<\/script>/s.exec(html)?.[1] ?? "";

async function pageAt(url: string, language: string): Promise<string> {
  return (await fetch(url, { headers: { accept: "text/html", "accept-language": language } })).text();
}

it.each([
  [undefined, undefined, "en"],
  ["pt-BR,pt;q=0.9,en;q=0.8", undefined, "pt"],
  ["nl, en;q=0.5, fr;q=0.8", undefined, "fr"],
  ["de;q=0, *", undefined, "en"],
  ["de", "other=1; reelpass-language=ja", "ja"],
  ["de", "reelpass-language=%3Cb%3E", "de"],
])("picks for Accept-Language %j and the cookie %j the language %s", (accepted, cookie, expected) => {
  expect(localeOf({ "accept-language": accepted, cookie })).toBe(expected);
});

it("sends a recipient's pages in each language, with the same script, and the others in English", async () => {
  const { url } = await testServer();
  const script = scriptIn(await pageAt(url + LINK, "en"));
  for (const locale of Object.keys(LOCALES) as Locale[]) {
    const html = await pageAt(url + LINK, locale);
    for (const text of Object.values(serverWords(locale).shell)) {
      expect(html).toContain(escapeHtml(text));
    }
    expect(scriptIn(html)).toBe(script);
    for (const path of [LINK, "/watch", "/unsubscribe/guest.x", "/nowhere"]) {
      expect(await pageAt(url + path, locale)).toContain(`<html lang="${locale}"`);
    }
    expect(await pageAt(`${url}/`, locale)).toContain('<html lang="en"');
  }
});

it("needs under 10 kB of script before the first frame, and no other script, style or font", async () => {
  const { url } = await testServer();
  const html = await pageAt(url + LINK, "ja");
  expect(scriptIn(html)).toContain("requestVideoFrameCallback");
  expect(gzipSync(scriptIn(html)).length).toBeLessThan(10_000);
  expect(html.replace(scriptIn(html), "")).not.toMatch(/<script[^>]|stylesheet|preload|@font-face|@import/);
});
