import { readFile } from "node:fs/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { newToken } from "@reelpass/shared/ids";
import { expect, inject, it } from "vitest";
import { clipPath, testServer } from "../../testing/test-server.ts";

async function filesInPage(server, token, query = "") {
  const html = await (await fetch(`${server.url}/share/${token}${query}`)).text();
  return JSON.parse(/data-files="([^"]*)"/.exec(html)?.[1].replace(/&#34;/g, '"') ?? "[]");
}

const askGrant = (server, token, key) =>
  fetch(`${server.url}/api/v1/share/${token}/grants?headStart=${key}`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: "{}",
  });

async function openLink(server, options) {
  const link = await server.owner.addLink({ path: clipPath(), ...options });
  const url = `${server.url}/api/v1/media/${link.linkId}/videos/${link.videoId}/video`;
  return { ...link, fileUrl: url, getFile: (key) => fetch(`${url}?headStart=${key}`) };
}

it("holds a request for the video until its page has a grant, whichever comes first, and only for a moment", async () => {
  const server = await testServer();
  const { token, getFile } = await openLink(server);
  const [first, second] = [newToken(), newToken()];
  const early = getFile(first);
  await sleep(50);
  await askGrant(server, token, first);
  await askGrant(server, token, second);
  for (const response of [await early, await getFile(second)]) {
    expect(Buffer.from(await response.arrayBuffer()).equals(await readFile(clipPath()))).toBe(true);
  }
  // It waits out a key's whole life, so the others have ended by then.
  expect((await getFile(newToken())).status).toBe(401);
  expect((await getFile(first)).status).toBe(401);
});

it("lets nothing through on a refusal, or on a grant for another link", async () => {
  const server = await testServer();
  const open = await openLink(server);
  const guarded = await openLink(server, { password: "open sesame" });
  for (const token of [guarded.token, open.token]) {
    const key = newToken();
    const [file] = await Promise.all([guarded.getFile(key), askGrant(server, token, key)]);
    expect(file.status).toBe(401);
  }
});

it("names a file in the page only where the link asks for nothing, and shows that video", async () => {
  const server = await testServer();
  const open = await openLink(server);
  const guarded = await openLink(server, { password: "open sesame" });
  const named = (await filesInPage(server, open.token)).map(({ url }) => url);
  expect(named).toEqual(inject("postgresUrl") ? [] : [open.fileUrl]);
  expect(await filesInPage(server, guarded.token)).toEqual([]);
  expect(await filesInPage(server, open.token, `?v=${guarded.videoId}`)).toEqual([]);
});
