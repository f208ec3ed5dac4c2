import { cp, readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { clipPath, DIST } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect } from "../support/test.ts";
import { shareFile, syncState } from "../support/web-library.ts";

test("an older build says that there is a newer one, and its steps keep what is unsent", async ({
  folder,
  site,
  owner,
  newDevice,
  recipientSees,
}) => {
  const dist = join(folder, "installed");
  const install = () => cp(join(DIST, "extension"), join(dist, "extension"), { recursive: true });
  await install();
  const manifestPath = join(dist, "extension/manifest.json");
  const manifest = JSON.parse(await readFile(manifestPath, "utf8"));
  expect(manifest).not.toHaveProperty("key");
  await writeFile(manifestPath, JSON.stringify({ ...manifest, version: "0.1.9" }));

  const device = await newDevice(owner, { dist });
  const popup = await device.popupOn(await device.open(site.page("Nothing here")));
  await expect(
    popup.getByRole("button", { name: "A newer version of the extension is ready" }),
  ).toBeVisible();
  const library = await device.library();
  await library.getByText(`Version ${manifest.version} of the extension is ready`).click();
  await expect(library.getByText("over the folder that this copy was loaded from")).toBeVisible();
  const download = await fetch(await library.getByRole("link", { name: "Download it" }).getAttribute("href"));
  expect(download.headers.get("content-type")).toBe("application/zip");

  device.line.cut();
  const token = await shareFile(library, clipPath());
  await expect(library.locator("img.poster")).toBeVisible();
  await install();
  const closing = (await device.worker()).waitForEvent("close");
  // The click ends the page that it is made in.
  await library
    .getByRole("button", { name: "Reload the extension" })
    .click()
    .catch(() => undefined);
  await closing;
  await device.restart();
  device.line.mend();
  const updated = await device.library();
  await expect(syncState(updated)).toHaveText("Synced", { timeout: 60_000 });
  await expect(updated.getByText("of the extension is ready")).toHaveCount(0);
  await recipientSees(token, { duration: 12 });
});
