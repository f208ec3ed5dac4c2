import { expectAccessible } from "../support/accessibility.ts";
import { chooseAction, openSettings } from "../support/settings.ts";
import { expect } from "../support/test.ts";
import { PHONE, test } from "../support/web-library.ts";

const CLEAR = "rgba(0, 0, 0, 0)";
const png = (buffer) => ({ name: "logo.png", mimeType: "image/png", buffer });

/** A block of dark noise, which compresses badly, on a transparent ground. */
async function drawLogo(page, width, height) {
  const url = await page.evaluate(
    (size) => {
      const canvas = Object.assign(document.createElement("canvas"), size);
      const noise = new ImageData(size.width / 2, size.height / 2);
      noise.data.set(noise.data.map((_, at) => (at % 4 === 3 ? 255 : Math.random() * 60)));
      canvas.getContext("2d").putImageData(noise, size.width / 4, size.height / 4);
      return canvas.toDataURL();
    },
    { width, height },
  );
  return Buffer.from(url.split(",")[1], "base64");
}

test("a team's look keeps its colour, scales a large logo, and shows a dark one on the dark theme", async ({
  owner,
  newBrowser,
  page: client,
}) => {
  const { url } = await owner.addLink({ password: "open sesame" });
  const { page } = await newBrowser(owner);
  await openSettings(page, "settings");
  const choose = (buffer) => page.getByLabel("Choose a logo…").setInputFiles(png(buffer));
  const preview = (theme) => page.getByRole("img", { name: `A client's page, ${theme}` });

  await page.getByLabel("Colour").fill("#0b6b4f");
  await expect(preview("light").getByText("Finish review")).toHaveCSS("background-color", "rgb(11, 107, 79)");
  await choose(Buffer.from("Not a picture"));
  await expect(page.getByRole("alert")).toContainText("not a picture");
  await page.getByLabel("Choose a logo…").evaluate((input) => {
    const picked = new DataTransfer();
    picked.items.add(new File([new Uint8Array(31e6)], "huge.png", { type: "image/png" }));
    input.files = picked.files;
    input.dispatchEvent(new Event("change", { bubbles: true }));
  });
  await expect(page.getByRole("alert")).toContainText("too large for a logo");

  const large = await drawLogo(page, 2400, 1600);
  expect(large.length).toBeGreaterThan(200_000);
  await choose(large);
  await expect(preview("dark").locator("img")).toHaveCSS("background-color", "rgb(240, 240, 244)");
  await expect(preview("light").locator("img")).toHaveCSS("background-color", CLEAR);
  await page.getByRole("button", { name: "Save", exact: true }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  expect((await owner.call("GET", `/teams/${owner.teamId}/brand`)).accent).toBe("#0b6b4f");
  await expectAccessible(page);

  // Only a logo that kept its transparency gets a plate.
  await client.emulateMedia({ colorScheme: "dark" });
  await client.goto(url);
  const logo = client.locator(".brand-mark img");
  await expect(logo).toHaveCSS("background-color", "rgb(240, 240, 244)");
  expect(await logo.evaluate((image) => image.naturalWidth / image.naturalHeight)).toBeCloseTo(1.5, 1);
  await client.emulateMedia({ colorScheme: "light" });
  await expect(logo).toHaveCSS("background-color", CLEAR);
});

test("on a phone, an owner changes their name and invites someone, and no page scrolls sideways", async ({
  owner,
  newBrowser,
}) => {
  await owner.invite("admin", "A".repeat(60));
  const { page } = await newBrowser(owner, PHONE);
  async function expectToFit() {
    await expect(page.getByRole("progressbar")).toHaveCount(0);
    const right = await page
      .locator(".settings-frame")
      .evaluate((frame) => frame.getBoundingClientRect().left + frame.scrollWidth);
    expect(right).toBeLessThanOrEqual(360);
  }

  await openSettings(page, "account");
  await page.getByLabel("Your name").fill("Producer");
  await page.getByRole("button", { name: "Change name" }).click();
  await expect(page.getByRole("list", { name: "Signed in as" })).toContainText("Producer");
  await expectToFit();
  await expectAccessible(page);

  await openSettings(page, "members");
  await page.getByLabel("Who it is for").fill("Colourist");
  await page.getByLabel("Role to invite").selectOption("viewer");
  await page.getByRole("button", { name: "Create invite link" }).click();
  const invites = page.getByRole("list", { name: "Open invites" }).getByRole("listitem");
  await expect(invites).toHaveText([/Colourist.*Viewer/]);
  await expect(page.getByLabel("Who it is for")).toHaveValue("");
  await expect(page.getByLabel("Role to invite")).toHaveValue("member");
  await expectToFit();
  await chooseAction(page, "Colourist", "Withdraw");
  await expect(invites).toHaveCount(0);

  for (const name of ["settings", "server"]) {
    await openSettings(page, name);
    await expectToFit();
  }
});
