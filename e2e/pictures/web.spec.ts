import { expect } from "../support/test.ts";
import { PHONE, shareFile, signInOnWeb, syncState, test } from "../support/web-library.ts";
import { SAMPLE, shoot } from "./shoot.ts";

test("the web library", async ({ server, owner, newBrowser }) => {
  const { page, context } = await newBrowser(undefined, PHONE);
  await context.addInitScript(() => Object.assign(navigator, { share: async () => undefined }));
  await page.goto(`${server.url}/app`);
  await expect(page.getByLabel("Email")).toBeVisible();
  await shoot(page, "phone-sign-in");
  await signInOnWeb(page, server.url, owner);
  await shoot(page, "phone-empty");
  await owner.addLink({ title: "Onboarding tour", label: "Support team", password: "open sesame" });
  const { token } = await owner.addLink({
    title: "Launch cut",
    path: SAMPLE,
    label: "Client",
    expiresInDays: 7,
  });
  const comment = { authorName: "Client", text: "Hold this shot a little longer.", timestampSeconds: 2 };
  await owner.client.comments.createForShareGrant({ ...(await server.askGrant(token)), ...comment });
  await expect(page.locator("img.poster")).toHaveCount(2);
  await shoot(page, "phone-library");
  await page.getByRole("button", { name: "Edit link" }).first().click();
  await shoot(page, "phone-link-form");
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Launch cut" }).click();
  await page.waitForFunction(() => document.querySelector("video")?.readyState > 1);
  await shoot(page, "phone-video");
  await page.getByRole("link", { name: "Members" }).click();
  await expect(page.getByRole("listitem")).toBeVisible();
  await shoot(page, "phone-members");

  const { page: desktop } = await newBrowser(owner);
  await shareFile(desktop, SAMPLE);
  await expect(desktop.locator("img.poster")).toHaveCount(3);
  await expect(syncState(desktop)).toHaveText("Synced");
  await shoot(desktop, "web-library");
});
