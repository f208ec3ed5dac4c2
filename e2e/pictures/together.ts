import { expect } from "../support/test.ts";
import { barOf, join, pickFromSessionMenu } from "../support/together.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";
import { openPage, PHONE } from "../support/web-library.ts";

const button = (page, name) => page.getByRole("button", { name });

/** Walks through a session on the demo's collection. `page` is a member's, and ends on a video's page. */
export async function walkTogether(page, check, prefix, demo, newBrowser) {
  await openPage(page, "videos");
  await page.getByRole("link", { name: "Annual report" }).click();
  await pickFromVideoMenu(page, "Watch together…");
  await page.getByRole("radio", { name: "Board" }).check();
  await check(page, `${prefix}together-start`, button(page, "Start"));
  await button(page, "Start").click();

  const { page: guest } = await newBrowser(undefined, prefix ? PHONE : { viewport: page.viewportSize() });
  await guest.goto(demo.collectionUrl);
  await check(guest, `${prefix}together-invitation`, button(guest, "Join"));
  await join(guest);
  await expect(guest.getByRole("heading", { level: 1 })).toHaveText("Annual report");
  await pickFromSessionMenu(guest, "Look around alone");
  await check(guest, `${prefix}together-alone`, button(guest, /^Back to/));
  await button(page, /^Who is here/).click();
  await check(page, `${prefix}together-presenting`, page.getByRole("dialog").getByText("Looking around"));
  await page.keyboard.press("Escape");

  await pickFromSessionMenu(page, "End for everyone");
  await button(barOf(page), "Dismiss").click();
  await guest.close();
}
