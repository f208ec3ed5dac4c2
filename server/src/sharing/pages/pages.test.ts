import { expect, it } from "vitest";
import { testServer } from "../../testing/test-server.ts";

const token = "a1".repeat(16);
const ENDINGS = [
  "/",
  "//",
  ".",
  "...",
  ").",
  "]",
  ",",
  '"',
  "'",
  ">",
  "!",
  ";",
  "*",
  "_",
  "%20",
  "%20and%20more",
  "%",
  "%E2%80",
  "。",
  "/.",
];

it.each(["", "/review"])(
  "under %j, sends a link with a sentence's leftovers to the clean one",
  async (base) => {
    const { url } = await testServer(base ? { "public-url": `https://example.com${base}` } : {});
    async function sentTo(path) {
      const response = await fetch(url + base + path, { redirect: "manual" });
      await response.arrayBuffer();
      return response.headers.get("location") ?? response.status;
    }
    for (const link of [`/share/${token}`, `/join/${token}`]) {
      for (const ending of ENDINGS) {
        expect([ending, await sentTo(link + ending)]).toEqual([ending, base + link]);
      }
    }
    const link = `/share/${token}`;
    for (const [typed, moment] of [
      ["/?t=1:23", "1:23"],
      ["?t=83.5).", "83.5"],
      ["?t=1m23s%20", "1m23s"],
      ["?t=12/", "12"],
    ]) {
      expect(await sentTo(link + typed)).toBe(`${base}${link}?t=${moment}`);
    }
    for (const clean of ["", "?t=83.5", "?t=1%3A23", "?t=3&from=mail.", "b"]) {
      expect([clean, await sentTo(link + clean)]).toEqual([clean, 200]);
    }
  },
);

it("answers an unknown address with a page for a browser, and with JSON for a program", async () => {
  const { url } = await testServer();
  async function answer(path, accept) {
    const response = await fetch(url + path, { headers: { accept } });
    return `${response.status} ${await response.text()}`;
  }
  expect(await answer("/shar/abc%", "text/html,*/*")).toMatch(
    /^404 <!doctype.*There is no page at this address/s,
  );
  expect(await answer("/shar/abc", "*/*")).toMatch(/^404 {"error"/);
  expect(await answer("/api/v1/nothing", "text/html")).toMatch(/^404 {"error"/);
});
