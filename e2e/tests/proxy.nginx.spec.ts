import { readFile, writeFile } from "node:fs/promises";
import { request } from "node:https";
import { join } from "node:path";
import { LIMITS } from "@reelpass/shared/limits";
import { makeCertificate } from "../setup/certificate.js";
import { freePort } from "../setup/free-port.js";
import { reelpass } from "../support/cli.ts";
import { openLivePage } from "../support/live-page.ts";
import { startNginx } from "../support/nginx.ts";
import { showToAllGuests } from "../support/review.ts";
import { clipPath, startServer } from "../support/server.ts";
import { test as base, expect, play, quickShare } from "../support/test.ts";
import { paddedClip } from "../support/uploads.ts";
import { openPage, shareFile, signInOnWeb } from "../support/web-library.ts";

const test = base.extend({
  port: async ({ folder: _ }, use) => use(await freePort()),
  publicUrl: ({ port }, use) => use(`https://127.0.0.1:${port}/review`),

  /** The server behind the very config that the docs give. */
  async server({ folder, port, publicUrl, serverFlags }, use) {
    const server = await startServer(join(folder, "data"), ["--public-url", publicUrl, ...serverFlags]);
    const { certificate, key } = makeCertificate(folder);
    const [, documented] = /```nginx\n(.*?)```/s.exec(
      await readFile(new URL("../../docs/operations.md", import.meta.url), "utf8"),
    );
    const config = documented
      .replace("listen 443", `listen 127.0.0.1:${port}`)
      .replace(/ssl_certificate \S+;/, `ssl_certificate ${certificate};`)
      .replace(/ssl_certificate_key \S+;/, `ssl_certificate_key ${key};`)
      .replace("http://127.0.0.1:4780", server.url);
    const stopNginx = await startNginx(folder, port, config);
    await use(server);
    await stopNginx();
    await server.stop("SIGKILL");
  },
});

test.use({ ignoreHTTPSErrors: true, serverFlags: ["--trust-proxy", "127.0.0.1", "--address-limit", "3"] });

test("behind nginx, with TLS, a sub-path and a 10 MB cap, the whole job works", { tag: "@journey" }, async ({
  server,
  owner,
  publicUrl,
  folder,
  site,
  newDevice,
  page,
}) => {
  expect(server.joinLink.startsWith(`${publicUrl}/join/`)).toBe(true);
  const device = await newDevice(undefined, { args: ["--ignore-certificate-errors"] });
  const library = await device.signIn(publicUrl, owner);
  await writeFile(join(folder, "large.mp4"), paddedClip(25_000_000));
  const token = await quickShare(
    await device.popupOn(await device.open(site.page('<video src="/large.mp4" controls></video>'))),
  );
  await device.closePopup();
  await expect.poll(owner.links).toMatchObject([{ url: `${publicUrl}/share/${token}` }]);

  const { pushes } = await openLivePage(page, `${publicUrl}/share/${token}`);
  await play(page);
  expect(await page.context().cookies()).toMatchObject([
    { secure: true, httpOnly: true, path: expect.stringMatching(/^\/review\/api\/v1\/media\//) },
  ]);
  await openPage(library, "links");
  await expect(library.getByRole("list", { name: "Links" }).getByRole("listitem")).toContainText("1 view");
  await library.getByRole("link", { name: "Launch cut" }).click();
  await play(library);
  await library.getByRole("textbox", { name: "Comment" }).fill("Through the proxy");
  await library.getByRole("button", { name: "Send" }).click();
  await showToAllGuests(library);
  await expect(page.getByRole("article")).toContainText("Through the proxy");
  expect(pushes.join("")).toContain("Through the proxy");

  await page.goto(publicUrl);
  const zip = await page.request.get(
    await page.getByRole("link", { name: "Download for Chrome" }).evaluate((link) => link.href),
  );
  expect([zip.url(), zip.status()]).toEqual([`${publicUrl}/downloads/reelpass-chrome.zip`, 200]);
});

test("an attachment of the largest size passes the cap, and its address has the sub-path", async ({
  owner,
  publicUrl,
  page,
}) => {
  const { videoId } = await owner.addLink({ path: null });
  const headers = { authorization: `Bearer ${owner.deviceToken}` };
  const post = async (path, data) =>
    (await page.request.post(`${publicUrl}/api/v1/videos/${videoId}${path}`, { headers, data })).json();
  const { id } = await post("/attachments?name=large.bin", Buffer.alloc(LIMITS.attachmentBytes));
  const { attachments } = await post("/comments", { text: "Large", general: true, attachmentIds: [id] });
  expect(attachments[0].url.startsWith(publicUrl)).toBe(true);
  const download = await page.request.get(attachments[0].url, { headers });
  expect((await download.body()).length).toBe(LIMITS.attachmentBytes);
});

test("the doctor finds no fault with that config", async ({ server, publicUrl }) => {
  const args = ["doctor", "--data", server.data, "--public-url", publicUrl, "--ffmpeg", "none", "--json"];
  const { stdout } = await reelpass(args, { env: { NODE_TLS_REJECT_UNAUTHORIZED: "0" } });
  const passed = JSON.parse(stdout).flatMap(({ status, check }) => (status === "ok" ? [check] : []));
  expect(passed).toEqual(
    expect.arrayContaining(["address", "socket", "range", "large body", "client address"]),
  );
});

test("two clients get separate limits, and neither can pass for another", async ({ owner, publicUrl }) => {
  const { token } = await owner.addLink({ path: null });
  const ask = (localAddress, forged) =>
    new Promise((resolve, reject) => {
      const options = {
        method: "POST",
        localAddress,
        rejectUnauthorized: false,
        agent: false,
        headers: { "x-forwarded-for": forged },
      };
      request(`${publicUrl}/api/v1/share/${token}/grants`, options, (response) =>
        resolve(response.resume().statusCode),
      )
        .on("error", reject)
        .end();
    });
  const statuses = [];
  for (const [index, address] of [
    "127.0.0.2",
    "127.0.0.2",
    "127.0.0.2",
    "127.0.0.2",
    "127.0.0.3",
  ].entries()) {
    statuses.push(await ask(address, `192.0.2.${index}`));
  }
  expect(statuses).toEqual([200, 200, 200, 429, 200]);
});

test("under a sub-path, the web library shares a file and keeps its worker to itself", async ({
  owner,
  publicUrl,
  newDevice,
  page: recipient,
}) => {
  // A service worker is refused where the certificate is merely waved through by the driver.
  const device = await newDevice(undefined, { args: ["--ignore-certificate-errors"] });
  const page = await signInOnWeb(await device.context.newPage(), publicUrl, owner);
  await recipient.goto(`${publicUrl}/share/${await shareFile(page, clipPath())}`);
  await play(recipient);
  expect(await page.evaluate(async () => (await navigator.serviceWorker.ready).scope)).toBe(
    `${publicUrl}/app`,
  );
  await page.goto(`${publicUrl}/app/`);
  await page.getByRole("link", { name: "clip" }).click();
  await play(page);
});
