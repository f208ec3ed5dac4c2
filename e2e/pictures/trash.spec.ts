import { expect } from "../support/test.ts";
import { PHONE, test } from "../support/web-library.ts";
import { SAMPLE, shoot } from "./shoot.ts";

const TITLES = [
  "Brewery image film",
  "Bank recruiting spot",
  "Trade fair loop, the long cut with the interview and the new end card",
  "Bicycle teaser",
  "Internal rough",
  "Client cut",
];

for (const [screen, options] of Object.entries({
  desktop: { viewport: { width: 1280, height: 760 } },
  phone: PHONE,
})) {
  test(`pictures of the trash, and of what a change does to links (${screen})`, async ({
    owner,
    newBrowser,
  }) => {
    const { videos, collections } = owner.client;
    const { collectionId } = await collections.create({ teamId: owner.teamId, title: "Bank finals" });
    await collections.createLink({ collectionId, label: "Agency" });
    const ids = [];
    for (const title of TITLES) {
      ids.push(
        await owner.addVideo({ title, path: SAMPLE, ...(/Bank|Client/.test(title) && { collectionId }) }),
      );
      await owner.addLink({ videoId: ids.at(-1), label: "Marketing", versions: "all" });
    }
    await owner.addLink({ videoId: ids[5], label: "Producer" });
    await owner.addVideo({ title: TITLES[0], path: SAMPLE, versionOf: ids[0] });
    for (const videoId of ids.slice(0, 3)) {
      await videos.trash({ videoId });
    }
    const { page } = await newBrowser(owner, options);
    const row = (title) => page.getByRole("listitem").filter({ hasText: title });

    await row("Internal rough").getByRole("button", { name: "Add a version" }).click();
    await page.getByRole("dialog").getByRole("button", { name: "Client cut" }).click();
    await page.getByRole("dialog").getByLabel("Producer").check();
    await expect(page.getByText("It leaves the collection")).toBeVisible();
    await shoot(page, `stacking-${screen}`);
    await page.getByRole("button", { name: "Add version" }).click();
    await row("Bicycle teaser").getByRole("button", { name: "Delete video" }).click();
    await expect(page.getByRole("button", { name: "Undo" })).toBeVisible();
    await shoot(page, `undo-${screen}`);
    await page.locator(".toast").getByRole("button", { name: "Dismiss" }).click();
    await page.getByRole("link", { name: "Trash" }).click();
    await expect(page.locator("img.poster")).toHaveCount(4);
    await shoot(page, `trash-${screen}`);
    await row("Bank recruiting").getByRole("button", { name: "Restore" }).click();
    await page.getByLabel("Also reopen").check();
    await expect(page.getByText("2 links will show")).toBeVisible();
    await shoot(page, `restore-${screen}`);
  });
}
