import { newLink } from "../support/new-link.ts";
import { test } from "../support/sharing.ts";
import { copiedToken, expect, quickShare } from "../support/test.ts";

test("a page that was shared before hands out its protected link, and a new link keeps the password", async ({
  site,
  device,
  owner,
  popupAt,
  sentFile,
}) => {
  const address = site.page('<video src="/clip.mp4" controls></video>');
  let popup = await popupAt(address);
  const token = await quickShare(popup);
  await expect(popup.getByRole("listitem")).toBeVisible();
  await expect(popup.getByRole("button", { name: /^Copy/ })).toHaveText(["Copy link"]);
  await sentFile(token);
  const [{ linkId }] = await owner.links();
  await owner.client.shareLinks.update({ linkId, password: "for the client" });

  popup = await popupAt(address);
  await expect(popup.getByText(/^Password · 0 views/)).toBeVisible();
  await expect(popup.locator("button.primary")).toHaveText(["Copy link"]);
  await expect(popup.getByRole("button", { name: "Share", exact: true })).toHaveCount(0);

  const worker = await device.worker();
  for (const ask of [
    () => chrome.commands.onCommand.dispatch("quick-share"),
    (srcUrl) => chrome.contextMenus.onClicked.dispatch({ menuItemId: "share", srcUrl }),
  ]) {
    await device.closePopup();
    await worker.evaluate(ask, `${site.url}/clip.mp4`);
    expect(await copiedToken(await device.attachToPopup())).toBe(token);
  }

  const second = await newLink(await popupAt(address));
  await expect.poll(owner.links).toMatchObject([
    { token, hasPassword: true },
    { token: second, hasPassword: true, isExpired: false },
  ]);
  await owner.client.shareLinks.issueAccessGrant({ token: second, password: "for the client" });

  for (const link of await owner.links()) {
    await owner.client.shareLinks.update({ linkId: link.linkId, expiresAt: 1000 });
  }
  popup = await popupAt(address);
  await expect(popup.getByText("Ended", { exact: true })).toHaveCount(2);
  const third = await quickShare(popup);
  await expect.poll(async () => (await owner.links())[2]).toMatchObject({ token: third, hasPassword: true });
});
