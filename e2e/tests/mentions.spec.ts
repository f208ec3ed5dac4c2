import { expectAccessible } from "../support/accessibility.ts";
import { expect } from "../support/test.ts";
import { openPage, PHONE, test } from "../support/web-library.ts";

test("a member is mentioned offline by keyboard, opens it from their Inbox, and answers by touch", async ({
  owner,
  newBrowser,
}) => {
  const { videoId } = await owner.addLink();
  const zoe = await owner.invite("member", "Zoë Müller");
  await owner.invite("member", "Zoltán");
  const { page, line } = await newBrowser(owner);
  const { page: phone } = await newBrowser(zoe, PHONE);
  await openPage(phone, "activity");
  await openPage(page, `video/${videoId}`);
  await expect(page.getByRole("timer", { name: "Timecode" })).toBeVisible();

  line.cut();
  const box = page.getByRole("textbox", { name: "Comment", exact: true });
  await box.pressSequentially("Grade this, @zo");
  await expect(page.getByRole("listbox").getByRole("option")).toHaveText(["Zoë Müller", "Zoltán"]);
  await expectAccessible(page);
  await box.press("Enter");
  await expect(box).toHaveValue("Grade this, @Zoë Müller ");
  await box.press("Enter");
  await expect(page.locator(".mention")).toHaveText("@Zoë Müller");
  line.mend();

  const mention = phone.getByRole("link", { name: /Owner mentioned you/ });
  await expect(mention).toContainText("#T1");
  await expectAccessible(phone);
  await mention.tap();
  await expect(phone.locator(".mention.own")).toBeVisible();
  const answer = phone.getByRole("textbox", { name: "Comment", exact: true });
  await answer.pressSequentially("@ow");
  await phone.getByRole("option", { name: "Owner" }).tap();
  await expect(answer).toHaveValue("@Owner ");
  await expect(answer).toBeFocused();
});
