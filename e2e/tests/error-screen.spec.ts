import { expect, play } from "../support/test.ts";
import { test } from "../support/web-library.ts";

/** Makes a built-in method throw, so that whatever renders with it fails. Returns a function that mends it. */
async function breakMethod(page, className, name) {
  const mend = await page.evaluateHandle(
    ([owner, method]) => {
      const { prototype } = window[owner];
      const original = prototype[method];
      prototype[method] = () => {
        throw new Error("Broken on purpose");
      };
      return () => {
        prototype[method] = original;
      };
    },
    [className, name],
  );
  return () => mend.evaluate((run) => run());
}

const errorOn = (page) => page.getByRole("alert").filter({ hasText: "Something went wrong" });

test("a share page that fails to render says so, and comes back with its video and its draft", async ({
  owner,
  page,
}) => {
  const { url, linkId } = await owner.addLink({ expiresAt: Date.now() + 86_400_000 });
  await page.goto(url);
  const box = page.getByRole("textbox", { name: "Comment", exact: true });
  await box.fill("Half a thought");

  // The byline writes the link's end with it, and a change to the link renders the byline again.
  const mend = await breakMethod(page, "Date", "toISOString");
  await owner.client.shareLinks.update({ linkId, expiresAt: Date.now() + 2 * 86_400_000 });
  await expect(errorOn(page)).toBeFocused();

  await mend();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(box).toHaveValue("Half a thought");
  await play(page);
});

test("a library page that fails to render keeps the sidebar, and leaving it clears the error", async ({
  owner,
  newBrowser,
}) => {
  await owner.addLink();
  const { page } = await newBrowser(owner);
  await expect(page.getByRole("link", { name: "Launch cut" })).toBeVisible();

  await page.getByRole("link", { name: "Links" }).click();
  const search = await page.getByRole("searchbox", { name: "Filter links" }).elementHandle();
  await search.focus();
  const mend = await breakMethod(page, "Number", "toLocaleString");
  await page.keyboard.type("L");
  await expect(errorOn(page)).toBeVisible();

  await mend();
  await page.getByRole("link", { name: "Inbox" }).click();
  await expect(errorOn(page)).toHaveCount(0);
  await page.goBack();
  await expect(page.getByRole("link", { name: "Launch cut" })).toBeVisible();
});
