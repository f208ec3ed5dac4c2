import { readFile } from "node:fs/promises";
import { newLink } from "../support/new-link.ts";
import { writeToTeam } from "../support/seed.ts";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { sendFile } from "../support/site.ts";
import { copiedToken, expect, quickShare } from "../support/test.ts";

const player = (source) => `<video src="${source}" controls></video>`;
const SIGNED_IN = { "set-cookie": "session=SECRET-cookie; HttpOnly; SameSite=Strict" };

function guard(site, path, isLetIn) {
  site.routes.set(path, (request, response) =>
    isLetIn(request) ? sendFile(request, response, clipPath("clip.webm")) : response.writeHead(403).end(),
  );
}

test("copies from behind a cookie, a Referer check and a signed address, and syncs none of them", async ({
  site,
  device,
  server,
  owner,
  popupAt,
  recipientSees,
  sharesAndPlays,
}) => {
  guard(site, "/cookie.webm", ({ headers }) => headers.cookie?.includes("SECRET-cookie"));
  await sharesAndPlays("a cookie", site.page(player("/cookie.webm"), { headers: SIGNED_IN }), {
    duration: 6,
  });
  guard(site, "/referer.webm", ({ headers }) => headers.referer?.startsWith(site.url));
  await sharesAndPlays("a Referer", site.page(player("/referer.webm")), { duration: 6 });

  guard(site, "/signed.webm", ({ url }) => url.includes("Signature=SECRET"));
  const signed = `${site.page("<video controls></video><script>document.querySelector('video').src = '/signed.webm?Signature=SECRET' + Math.random()</script>")}?token=SECRET`;
  await sharesAndPlays("a signed address", signed, { duration: 6 });
  // Signed anew, it is still the video that has a link.
  await recipientSees(await newLink(await popupAt(signed)), { duration: 6 });
  guard(site, "/SECRET-path/tab.webm", () => true);
  await sharesAndPlays("a signed tab", `${site.url}/SECRET-path/tab.webm?Signature=SECRET`, { duration: 6 });

  await writeToTeam(server.url, owner, (doc) => {
    expect(doc.getMap("videos").size).toBe(4);
    expect(JSON.stringify(doc.getMap("videos"))).toContain(site.url);
    expect(JSON.stringify(doc.getMap("videos"))).not.toContain("SECRET");
  });
  expect((await (await device.worker()).evaluate(() => chrome.permissions.getAll())).origins).toEqual([]);
});

test("asks for another site only when it must, within the Share click, and makes no link if refused", async ({
  site,
  owner,
  device,
  popupAt,
  recipientSees,
  sharesAndPlays,
}) => {
  site.routes.set("/open.webm", (request, response) =>
    sendFile(request, response, clipPath("clip.webm"), { "access-control-allow-origin": "*" }),
  );
  await sharesAndPlays("with CORS", site.page(player(`${site.otherUrl}/open.webm`)), { duration: 6 });

  guard(site, "/cdn.webm", ({ headers }) => headers.referer === `${site.url}/`);
  await device.agreeInAdvance("http://localhost/*");
  const popup = await popupAt(site.page(player(`${site.otherUrl}/cdn.webm`)));
  await expect(
    popup.getByText(/The video is on localhost:\d+, which lets Reelpass copy it only with your permission/),
  ).toBeVisible();
  await popup.evaluate(() => {
    const { request } = chrome.permissions;
    // Stands in for pressing Deny, once.
    chrome.permissions.request = async () => !Object.assign(chrome.permissions, { request });
  });
  await popup.getByRole("button", { name: "Share", exact: true }).click();
  await expect(popup.getByRole("alert")).toContainText("no link was made");
  await expect(popup.getByRole("button", { name: "Allow on all sites" })).toHaveCount(0);
  expect(await owner.links()).toHaveLength(1);
  const token = await quickShare(popup);
  expect(await popup.evaluate(() => chrome.permissions.getAll())).toMatchObject({
    origins: ["http://localhost/*"],
  });
  await device.closePopup();
  await device.source.close();
  await recipientSees(token, { duration: 6 });
  await expect(device.home.locator("img.poster")).toHaveCount(2);
});

test("offers access to all sites, and finishes a share whose prompt closed the popup", async ({
  site,
  device,
  popupAt,
  recipientSees,
}) => {
  await device.agreeInAdvance("*://*/*");
  const popup = await popupAt(site.page(player(`${site.otherUrl}/clip.webm`)));
  // Stands in for a prompt that is still open when the popup closes.
  await popup.evaluate(
    () =>
      Object.assign(chrome.permissions, {
        request: (wish) => new Promise(() => Object.assign(window, { wish })),
      }) && undefined,
  );
  await popup.getByRole("button", { name: "Allow on all sites" }).click();
  await expect(popup.getByRole("button", { name: "Allow on all sites" })).toHaveCount(0);
  const wish = await popup.evaluate(() => window.wish);
  await device.closePopup();
  await device.home.evaluate((asked) => chrome.permissions.request(asked), wish);
  expect(wish).toEqual({ origins: ["*://*/*"] });
  await recipientSees(await copiedToken(await device.attachToPopup()), { duration: 6 });
});

test("copies blob: and data: sources", async ({ site, sharesAndPlays }) => {
  const blob = `<video controls></video><script>
    fetch("/clip.mp4").then((response) => response.blob()).then((blob) => document.querySelector("video").src = URL.createObjectURL(blob));
  </script>`;
  await sharesAndPlays("blob:", site.page(blob), { duration: 12 });
  const data = `data:video/webm;base64,${(await readFile(clipPath("clip.webm"))).toString("base64")}`;
  await sharesAndPlays("data:", site.page(player(data)), { duration: 6 });
});

test("refuses a video under DRM, with the reason", async ({ site, popupAt }) => {
  const popup = await popupAt(
    site.page(`${player("/clip.mp4")}<script>
      navigator.requestMediaKeySystemAccess("org.w3.clearkey", [{ videoCapabilities: [{ contentType: 'video/webm; codecs="vp9"' }] }])
        .then((access) => access.createMediaKeys()).then((keys) => document.querySelector("video").setMediaKeys(keys));
    </script>`),
    () => document.querySelector("video").mediaKeys !== null,
  );
  await expect(popup.getByText("This video is protected by DRM")).toBeVisible();
  await expect(popup.getByRole("region").getByRole("button")).toHaveCount(0);
});
