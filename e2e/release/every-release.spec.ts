import { test as mailTest } from "../support/mail.ts";
import { clipPath } from "../support/server.ts";
import { test } from "../support/sharing.ts";
import { expect } from "../support/test.ts";
import { distOf, RELEASES } from "./build-release.ts";
import { installRelease, upgrade } from "./older-builds.ts";

for (const version of Object.keys(RELEASES)) {
  test(`a video that the ${version} extension has queued offline is uploaded after its upgrade`, async ({
    folder,
    owner,
    newDevice,
    recipientSees,
  }) => {
    const dist = await installRelease(version, folder);
    const old = await newDevice(owner, { dist });
    old.line.cut();
    await old.home.getByLabel("Share a file…").setInputFiles(clipPath());
    const link = old.home.getByLabel("Link", { exact: true });
    await expect(link).toHaveValue(/\/share\//);
    const token = (await link.inputValue()).split("/").at(-1);
    await expect(old.home.locator("img.poster")).toBeVisible();
    await upgrade(old, dist);
    old.line.mend();
    await old.library();
    await recipientSees(token, { duration: 12 });
  });

  test(`the ${version} extension shows no team-only reply, and has it after its upgrade`, async ({
    folder,
    server,
    owner,
    newDevice,
  }) => {
    const { videoId, token } = await owner.addLink();
    const dist = await installRelease(version, folder);
    const old = await newDevice(owner, { dist });
    const { id: parentId } = await owner.client.comments.createForShareGrant({
      ...(await server.askGrant(token)),
      ...{ authorName: "Guest", text: "Too dark", timestampSeconds: 1 },
    });
    await owner.call("POST", `/videos/${videoId}/comments`, { parentId, text: "Between us", internal: true });
    await owner.call("POST", `/videos/${videoId}/comments`, { parentId, text: "Will fix" });
    await old.home.getByRole("link", { name: "Launch cut" }).first().click();
    const thread = (page) => page.getByRole("article").filter({ hasText: "Too dark" });
    await expect(thread(old.home)).toContainText("Will fix");
    await expect(old.home.locator("body")).not.toContainText("Between us");

    await upgrade(old, dist);
    const upgraded = await old.library();
    await upgraded.getByRole("link", { name: "Launch cut" }).click();
    await thread(upgraded).getByText("Too dark").click();
    await expect(thread(upgraded)).toContainText(/Team only.*Between us/);
  });

  mailTest(
    `the ${version} extension edits a link with an audience, and leaves the audience as it is`,
    async ({ server, owner, newDevice }) => {
      const { token } = await owner.addLink({ audience: ["@example.com"], watermark: true });
      const { home } = await newDevice(owner, { dist: distOf(version) });
      await home.getByRole("button", { name: "Edit link" }).click();
      await home.getByLabel("Label").fill("From the old one");
      await home.getByLabel("Allow downloads").check();
      await home.getByRole("button", { name: "Save" }).click();
      await expect
        .poll(owner.links)
        .toMatchObject([{ label: "From the old one", audience: ["@example.com"], watermark: true }]);
      expect(await server.statusOf(token)).toBe("requiresEmail");
    },
  );
}
