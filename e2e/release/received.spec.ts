import { expect, test } from "../support/test.ts";
import { openPage } from "../support/web-library.ts";
import { RELEASES } from "./build-release.ts";
import { installRelease, upgrade } from "./older-builds.ts";

for (const version of Object.keys(RELEASES)) {
  test(`the ${version} extension syncs past a received file, and shows it once upgraded`, async ({
    folder,
    server,
    owner,
    newDevice,
  }) => {
    const dist = await installRelease(version, folder);
    const old = await newDevice(owner, { dist });
    const { token } = await owner.addLink({ title: "Before", allowUploads: true });
    const { grantToken } = await server.askGrant(token);
    const { status } = await fetch(`${server.url}/api/v1/grant/uploads`, {
      method: "POST",
      body: "letters",
      headers: {
        authorization: `Bearer ${grantToken}`,
        "content-type": "application/offset+octet-stream",
        "tus-resumable": "1.0.0",
        "upload-length": "7",
        "upload-metadata": `filename ${btoa("Brand.otf")}`,
      },
    });
    expect(status).toBe(201);
    await owner.addVideo({ title: "After" });
    await expect(old.home.getByRole("heading", { level: 2 })).toHaveText(["After", "Before"]);

    await upgrade(old, dist);
    const upgraded = await old.library();
    await upgraded.getByRole("link", { name: /^Received/ }).click();
    await expect(upgraded.getByRole("heading", { name: "Brand.otf" })).toBeVisible();
    await openPage(upgraded, "links");
    await expect(upgraded.getByText("Takes files")).toBeVisible();
  });
}
