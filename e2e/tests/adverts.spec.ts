import { test } from "../support/sharing.ts";
import { copiedToken, expect } from "../support/test.ts";

test("the shortcut prefers a paused film to the advert over it, and asks when it cannot tell", async ({
  site,
  device,
  popupAt,
  recipientSees,
}) => {
  async function pressShortcutUnder(overlay) {
    const address = site.page(`<style>video { position: absolute; top: 0; left: 0; width: 640px }</style>
      <div class="vjs-ad-playing"><video src="/clip.mp4?${site.routes.size}" controls></video>${overlay}</div>`);
    await popupAt(address, () => {
      const [film, advert] = document.querySelectorAll("video");
      // Slowed, so that it is still playing when the popup looks.
      advert.playbackRate = 0.1;
      return film.readyState > 1 && advert.currentTime > 0;
    });
    await device.closePopup();
    await (await device.worker()).evaluate(() => chrome.commands.onCommand.dispatch("quick-share"));
    return device.attachToPopup();
  }

  let popup = await pressShortcutUnder(
    '<div class="ima-ad-container"><video title="Advertisement" src="/clip.webm" muted autoplay></video></div>',
  );
  const token = await copiedToken(popup);
  await expect(popup.getByRole("heading", { level: 2 })).toHaveText(["Launch cut"]);
  await popup.getByRole("button", { name: "Show 1 advert" }).click();
  await expect(popup.getByRole("region", { name: "Advertisement" })).toContainText("marks this as an advert");
  await recipientSees(token, { duration: 12 });

  // The page cannot hand over a frame of another site's video, so the popup loads that picture itself.
  popup = await pressShortcutUnder(`<video src="${site.otherUrl}/clip.webm" muted autoplay></video>`);
  await expect(popup.getByText("Which video do you mean?")).toBeVisible();
  await expect(popup.locator(".popup-poster")).toHaveText(["0:12", "0:06"]);
  await expect(popup.locator("img.poster")).toHaveCount(1);
  await expect.poll(() => popup.locator("video").evaluate((video) => video.readyState)).toBeGreaterThan(1);
  await expect(popup.getByText("only with your permission")).toBeVisible();
  await expect(popup.getByText("Copied")).toHaveCount(0);
});
