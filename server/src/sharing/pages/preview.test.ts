import { readFile } from "node:fs/promises";
import { expect, it } from "vitest";
import { clipPath, testServer } from "../../testing/test-server.ts";

/** Just the headers of a 320 by 180 JPEG. */
const POSTER = Buffer.from(
  "ffd8ffe000104a46494600010100000100010000ffc000110800b4014003012200021101031101ffd9",
  "hex",
);

async function previewed(options) {
  const server = await testServer({ ffmpeg: "no-such-program" });
  const { owner } = server;
  const link = await owner.addLink({ title: 'Cut "$&" <script>', path: clipPath(), ...options });
  await owner.call("PUT", `/videos/${link.videoId}/poster`, POSTER, { "content-type": "image/jpeg" });
  const shown = async () => [
    (await (await fetch(link.url)).text()).includes("og:title"),
    (await server.anyone("GET", `/oembed?${new URLSearchParams({ url: link.url })}`)).status,
    (await server.anyone("GET", `/share/${link.token}/poster`)).status,
  ];
  return { server, owner, link, shown };
}

it("gives chat apps the title and poster, and counts no view", async () => {
  const { server, owner, link } = await previewed({ preview: true });
  const html = await (await fetch(link.url)).text();
  expect(html).toContain('<meta property="og:title" content="Cut &#34;$&#38;&#34; &#60;script&#62;" />');
  const [, image] = /og:image" content="(.*?)"/.exec(html);
  expect(Buffer.from(await (await fetch(image)).arrayBuffer())).toEqual(POSTER);
  const [, discovered] = /json\+oembed" href="(.*?)"/.exec(html);
  expect(await (await fetch(discovered.replaceAll("&#38;", "&"))).json()).toEqual({
    ...{ version: "1.0", type: "link", title: 'Cut "$&" <script>', provider_name: "Reelpass" },
    ...{ thumbnail_url: image, thumbnail_width: 320, thumbnail_height: 180 },
  });
  expect((await server.anyone("GET", `/oembed?url=${link.url}&format=xml`)).status).toBe(501);
  expect(await owner.client.shareLinks.list(link)).toMatchObject([{ preview: true, viewCount: 0 }]);
});

it("shows nothing by default, with a password, or once the link has closed", async () => {
  const { owner, link, shown } = await previewed({});
  const [HIDDEN, SHOWN] = [
    [false, 404, 404],
    [true, 200, 200],
  ];
  expect(await shown()).toEqual(HIDDEN);
  for (const [change, expected] of [
    [{ preview: true }, SHOWN],
    [{ password: "open sesame" }, HIDDEN],
    [{ password: null, expiresAt: 1 }, HIDDEN],
    [{ expiresAt: null }, SHOWN],
  ]) {
    await owner.client.shareLinks.update({ linkId: link.linkId, ...change });
    expect(await shown()).toEqual(expected);
  }
  await owner.client.shareLinks.remove(link);
  expect(await shown()).toEqual(HIDDEN);
});

it("takes a logo only if it is plain pixels, and serves it so that it cannot run", async () => {
  const { server, owner, link } = await previewed({});
  const path = `/teams/${owner.teamId}/brand`;
  const png = await readFile(new URL("../../../web/icon-192.png", import.meta.url));
  const huge = Buffer.from(png);
  huge.writeUInt32BE(30_000, 16);
  for (const [file, cause] of [
    ['<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9" onload="alert(1)"/>', "SVG is refused"],
    ["<html><script>1</script>", "must be a PNG"],
    [png.subarray(0, 10), "must be a PNG"],
    ["", "must be a PNG"],
    [huge, "2000 pixels"],
    [Buffer.concat([png, Buffer.alloc(200_000)]), "larger than 200 kB"],
  ]) {
    expect(
      (await owner.call("PUT", `${path}/logo`, file, { "content-type": "image/png" })).body.error.message,
    ).toContain(cause);
  }
  expect((await server.anyone("GET", `/share/${link.token}/brand`)).body).toBeNull();
  expect((await owner.call("PUT", path, { name: "Studio", accent: "red;}" })).status).toBe(400);

  const { logoUrl } = (
    await owner.call("PUT", `${path}/logo`, Buffer.concat([png, Buffer.from("<script>1</script>")]), {
      "content-type": "text/html",
    })
  ).body;
  expect(Object.fromEntries((await fetch(logoUrl)).headers)).toMatchObject({
    "content-type": "image/png",
    "x-content-type-options": "nosniff",
    "content-security-policy": expect.stringContaining("default-src 'none'"),
  });
  await owner.call("PUT", path, { name: '"><script>$`', accent: "#FFEE00" });
  expect((await server.anyone("GET", `/share/${link.token}/brand`)).body).toEqual({
    name: '"><script>$`',
    accent: "#ffee00",
    logoUrl,
  });
  expect((await (await fetch(link.url)).text()).match(/<script>/g)).toHaveLength(1);
});
