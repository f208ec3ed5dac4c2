import { copyFile } from "node:fs/promises";
import { join } from "node:path";
import { expectNoFindings } from "../support/accessibility.ts";
import { FIRST_CUT, MOMENTS, SECOND_CUT } from "../support/re-edit.ts";
import { boxIn, savedVideoId, sendFirst, untilLoaded } from "../support/side-panel.ts";
import { expect, test, timeOf, videoOn } from "../support/test.ts";

test("says that the page plays another cut, names the link that would show it, and then places the comments", async ({
  site,
  folder,
  device,
  owner,
}) => {
  const { bars } = MOMENTS;
  await copyFile(FIRST_CUT, join(folder, "latest.mp4"));
  const page = await device.open(site.page('<video src="/latest.mp4" width="640" controls></video>'));
  await untilLoaded(videoOn(page));
  await videoOn(page).evaluate((video, currentTime) => Object.assign(video, { currentTime }), bars.before);
  const panel = await device.panelOn(page);
  await expect(panel.getByRole("timer")).toHaveText("0:03");
  await sendFirst(panel, "Slower");
  const videoId = await savedVideoId(owner);
  await owner.addLink({ videoId, label: "Client" });

  await copyFile(SECOND_CUT, join(folder, "latest.mp4"));
  await page.reload();
  await expect(panel.getByText("This page now plays another cut.")).toBeVisible();
  await expect(panel.getByRole("article")).toContainText("Slower");
  await expectNoFindings(panel, "the side panel");
  await boxIn(panel).fill("New opening");
  await boxIn(panel).press("Enter");
  await expect(panel.getByRole("dialog", { name: "Add this cut as version 2?" })).toContainText(
    /1 link will show the new version.*Client/,
  );
  await panel.getByRole("button", { name: "Add and send" }).click();

  const earlier = panel.getByRole("article").filter({ hasText: "Slower" });
  await expect(earlier).toContainText("Same as v1", { timeout: 60_000 });
  await earlier.getByText("Slower").click();
  await expect.poll(() => timeOf(page)).toBeCloseTo(bars.now, 1);
  await expect(panel.getByRole("article")).toHaveCount(2);
  expect(await owner.client.comments.list({ videoId })).toHaveLength(1);
  expect(await owner.links()).toHaveLength(1);
  const popup = await device.popupOn(page);
  await expect(popup.getByText("1 open comment is on a picture that did not change")).toBeVisible();
});
