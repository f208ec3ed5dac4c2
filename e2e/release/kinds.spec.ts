import { writeKinds } from "../support/kinds.ts";
import { expect, test } from "../support/test.ts";
import { cardOf, uploadField } from "../support/web-library.ts";
import { RELEASES } from "./build-release.ts";
import { installRelease, serverOf, upgrade } from "./older-builds.ts";

const OPTIONS = { allowDownload: true, downloadNeedsApproval: true, allowUploads: true };

for (const version of Object.keys(RELEASES)) {
  test(`the ${version} extension lists a still, a sound and a PDF, and its edit keeps a link's newer options`, async ({
    folder,
    owner,
    newDevice,
  }) => {
    const { image, audio, document } = await writeKinds(folder);
    await owner.addVideo({ title: "Still", path: image });
    await owner.addVideo({ title: "Music", path: audio });
    const { videoId } = await owner.addLink({ title: "Script", path: document, ...OPTIONS });
    await owner.call("POST", `/videos/${videoId}/comments`, { text: "A typo", page: 2 });
    const dist = await installRelease(version, folder);
    const old = await newDevice(owner, { dist });
    await expect(old.home.getByRole("heading", { level: 2 })).toHaveText(["Script", "Music", "Still"]);

    await old.home.getByRole("button", { name: "Edit link" }).click();
    await old.home.getByLabel("Label").fill("From the old one");
    await old.home.getByRole("button", { name: "Save" }).click();
    await expect.poll(owner.links).toMatchObject([{ label: "From the old one", ...OPTIONS }]);
    await old.home.getByRole("link", { name: "Script" }).first().click();
    await expect(old.home.getByText("A typo")).toBeVisible();

    await upgrade(old, dist);
    const upgraded = await old.library();
    await expect(cardOf(upgraded, "Script")).toContainText("PDF · 2 pages");
    await expect(cardOf(upgraded, "Music")).toContainText("Sound · 0:02");
    await upgraded.getByRole("button", { name: /^Search/ }).click();
    await upgraded.getByRole("combobox", { name: "Search" }).fill("typo");
    await expect(upgraded.getByRole("option", { name: "A typo" })).toContainText("Page 2");
  });
}

test.describe("against the 0.2.0 server", () => {
  test.use(serverOf("0.2.0"));

  test("the new extension says that an image needs a newer server, and makes no link", async ({
    folder,
    owner,
    device: { home },
  }) => {
    await uploadField(home).setInputFiles((await writeKinds(folder)).image);
    await expect(home.getByRole("alert")).toContainText("This server takes only videos.");
    expect(await owner.links()).toEqual([]);
  });
});
