import { sendFile } from "../support/site.ts";
import { copiedToken, enterPassword, expect, quickShare, test } from "../support/test.ts";
import { SAMPLE, shoot } from "./shoot.ts";

test("pictures", async ({ server, owner, site, newDevice, page }) => {
  const device = await newDevice(undefined, { viewport: { width: 1100, height: 620 } });
  const joinPage = await device.open(
    (await owner.call("POST", `/teams/${owner.teamId}/invites`, { role: "member" })).url,
  );
  await expect(joinPage.getByRole("heading", { name: /^Join/ })).toBeVisible();
  await shoot(joinPage, "join-page");
  const joinPopup = await device.popupOn(joinPage);
  await expect(joinPopup.getByRole("heading", { name: /^Join/ })).toBeVisible();
  await shoot(joinPopup, "popup-join");
  const library = await device.signIn(server.url, owner);

  const older = await owner.addLink({
    title: "Onboarding walkthrough",
    label: "Support team",
    allowDownload: true,
  });
  await owner.addLink({ videoId: older.videoId, label: "Last quarter", expiresAt: Date.now() - 86_400_000 });
  await Promise.all([1, 2, 3].map(() => server.askGrant(older.token)));
  site.routes.set("/sample.mp4", (request, response) => sendFile(request, response, SAMPLE));
  const source = await device.open(
    site.page('<video src="/sample.mp4" controls autoplay muted></video>', { title: "Spring launch, cut 3" }),
  );
  await source.waitForFunction(() => document.querySelector("video").currentTime > 0);
  let popup = await device.popupOn(source);
  await popup.getByRole("button", { name: "Options" }).click();
  await popup.getByLabel("Label").fill("Client");
  await popup.getByLabel("Password").fill("open sesame");
  await shoot(popup, "popup-options");
  await popup.getByRole("button", { name: "Create link" }).click();

  await page.setViewportSize({ width: 1200, height: 640 });
  await page.goto(`${server.url}/share/${await copiedToken(popup)}?t=3`);
  await enterPassword(page, "wrong");
  await expect(page.getByRole("alert")).toBeVisible();
  await shoot(page, "password");
  await enterPassword(page, "open sesame");
  await page.getByLabel("Your name").fill("Client");
  await page.getByRole("button", { name: "Draw a box" }).click();
  await page.mouse.move(230, 220);
  await page.mouse.down();
  await page.mouse.move(600, 305);
  await page.mouse.up();
  await page.getByRole("textbox", { name: "Comment" }).fill("Can the title come in a second later?");
  await page.keyboard.press("Enter");
  await expect(page.getByRole("article")).toBeVisible();
  await page.getByRole("button", { name: "Request changes" }).click();
  const path = `/videos/${(await owner.links()).at(-1).videoId}/comments`;
  await owner.call("POST", path, {
    text: "Yes, it will be in cut 4.",
    parentId: (await owner.call("GET", path))[0].id,
  });
  await owner.call("POST", path, {
    text: "The music here is a placeholder.",
    timestampSeconds: 8,
    endSeconds: 11,
    shownToAll: true,
  });
  await expect(page.getByRole("article")).toHaveCount(2);
  await page.waitForFunction(() => document.querySelector("video").readyState > 1);
  await shoot(page, "share-page");
  await page.setViewportSize({ width: 360, height: 740 });
  await shoot(page, "share-page-phone");

  popup = await device.popupOn(source);
  await quickShare(popup);
  await expect(popup.getByLabel("Sync state")).toHaveText("Synced");
  await shoot(popup, "popup");
  await device.closePopup();
  await library.bringToFront();
  await shoot(library, "library");
  await library.getByRole("button", { name: "History and views" }).nth(1).click();
  await shoot(library, "history");
  await library.keyboard.press("Escape");
  await library.getByRole("link", { name: "Spring launch" }).click();
  await library.getByText("Can the title").click();
  await library.waitForFunction(() => document.querySelector("video")?.readyState > 1);
  await shoot(library, "video-page");
  await library.getByRole("button", { name: "Add a version" }).click();
  await shoot(library, "add-version");
  await library.keyboard.press("Escape");
  for (const name of ["Members", "Account"]) {
    await library.getByRole("link", { name }).click();
    await expect(library.getByRole("listitem").first()).toBeVisible();
    await shoot(library, name.toLowerCase());
  }
});
