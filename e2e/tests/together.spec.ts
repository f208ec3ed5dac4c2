import { pickFromPageMenu } from "../support/guest-page.ts";
import { writeKinds } from "../support/kinds.ts";
import { pickFrom, pickVersion } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { enterPassword, expect, timeOf, videoOn } from "../support/test.ts";
import { barOf, join, pickFromSessionMenu, startSession } from "../support/together.ts";
import { PHONE, test } from "../support/web-library.ts";

const button = (page, name) => page.getByRole("button", { name });
const commentBox = (page) => page.getByRole("textbox", { name: "Comment", exact: true });
const sharedLine = (page) => page.locator(".together-layer .drawing-line");
const pictureOf = (page) => page.locator(".together-layer").boundingBox();
const lengthOf = (page) => videoOn(page).evaluate((video) => Math.round(video.duration));
const seek = (page, seconds) =>
  videoOn(page).evaluate((video, time) => void Object.assign(video, { currentTime: time }), seconds);
const expectAt = (page, seconds) => expect.poll(() => timeOf(page)).toBeCloseTo(seconds, 1);

async function openAsMember(newBrowser, person, videoId) {
  const { page, line } = await newBrowser(person);
  await page.goto(`${line.url}/app#video/${videoId}`);
  return page;
}

async function pointAt(page, x, y) {
  const picture = await pictureOf(page);
  await page.mouse.move(picture.x + x * picture.width, picture.y + y * picture.height);
}

async function drawLine(page, x, y) {
  await pointAt(page, x, y);
  await page.mouse.down();
  await pointAt(page, x + 0.2, y + 0.1);
  await page.mouse.up();
}

/** Waits for a follower to show the presenter's drawing, which has this many strokes of one colour. */
const expectSameDrawing = (follower, presenter, strokes) =>
  expect(async () => {
    const path = await presenter.locator(".drawing-line").getAttribute("d");
    expect(path.match(/M/g)).toHaveLength(strokes);
    expect(await sharedLine(follower).getAttribute("d")).toBe(path);
  }).toPass({ timeout: 20_000 });

/** Waits for the presenter's pointer to be at a spot, in percent of the picture. */
const expectPointer = (page, spot) =>
  expect
    .poll(async () => {
      const [picture, { x, y }] = [
        await pictureOf(page),
        await page.locator(".together-pointer").boundingBox(),
      ];
      return [(x - picture.x) / picture.width, (y - picture.y) / picture.height].map((share) =>
        Math.round(share * 100),
      );
    })
    .toEqual(spot);

test("a guest joins, follows, sees the pointer and the drawing, takes the lead, and loses access", async ({
  newBrowser,
  owner,
}) => {
  const first = await owner.addVideo();
  const second = await owner.addVideo({ versionOf: first, path: clipPath("clip.webm") });
  const link = await owner.addLink({
    videoId: second,
    label: "Client",
    versions: "all",
    password: "sesame 123",
  });
  const otherLink = await owner.addLink({ videoId: second, label: "Agency" });
  const host = await openAsMember(newBrowser, owner, second);
  const { page: guest } = await newBrowser(undefined, PHONE);
  const { page: outsider } = await newBrowser();
  const sent = [];
  host.on("websocket", (socket) => socket.on("framesent", ({ payload }) => sent.push(String(payload))));
  await guest.goto(link.url);
  await enterPassword(guest, "sesame 123");
  await outsider.goto(otherLink.url);
  await expect.poll(() => lengthOf(host)).toBe(6);

  await test.step("only the link's guests are invited, and nobody is moved unasked", async () => {
    await seek(host, 2);
    await startSession(host, "Client");
    await expect(barOf(guest)).toContainText(/Owner.* invites you to watch together/);
    expect(await timeOf(guest)).toBe(0);
    await join(guest);
    await expectAt(guest, 2);
    await expect(button(host, "Who is here: 2 here")).toBeVisible();
    await expect(commentBox(outsider)).toBeVisible();
    await expect(barOf(outsider)).toHaveCount(0);
  });

  await test.step("the version follows", async () => {
    await pickVersion(host, 1);
    await expect.poll(() => lengthOf(guest)).toBe(12);
    await expect.poll(() => lengthOf(host)).toBe(12);
    await seek(host, 8);
    await expectAt(guest, 8);
  });

  await test.step("a hidden drawing is not sent, nor is a team-only comment's", async () => {
    await button(host, /^Draw$/).click();
    await expect(host.getByText("Guests on this call see your drawing")).toBeVisible();
    await button(host, "Hide drawing").click();
    await expect(host.getByText("Only you see this drawing")).toBeVisible();
    await drawLine(host, 0.1, 0.1);
    await commentBox(host).fill("Not for the client");
    await commentBox(host).press("Enter");
    await expect(commentBox(host)).toHaveValue("");
    // The sent comment's drawing stays on the picture, beside a draft that guests may read.
    await pickFrom(host, /^Who reads this/, "All guests");
    await expect(host.locator(".drawing-line")).toHaveCount(1);
    await expect(host.locator(".together-layer")).toHaveText("Only you see this drawing");
    await pointAt(host, 0.25, 0.75);
    await expectPointer(guest, [25, 75]);
    expect(sent.filter((frame) => frame.includes('"pointer"'))).not.toEqual([]);
    expect(sent.filter((frame) => frame.includes('"points"'))).toEqual([]);
  });

  await test.step("a drawing shows as it is made, and showing it leaves its comment team only", async () => {
    await button(host, /^Draw$/).click();
    await pointAt(host, 0.5, 0.5);
    await host.mouse.down();
    await pointAt(host, 0.7, 0.6);
    await expect(sharedLine(guest)).toHaveAttribute("d", /L/);
    await host.mouse.up();
    await expectSameDrawing(guest, host, 1);
    await pickFrom(host, /^Who reads this/, "Team only");
    await expect(sharedLine(guest)).toHaveCount(0);
    await button(host, "Show on this call").click();
    await expect(sharedLine(guest)).toHaveCount(1);
    await drawLine(host, 0.2, 0.6);
    await expectSameDrawing(guest, host, 2);
    await commentBox(host).fill("Fix what I circled");
    await commentBox(host).press("Enter");
    await expect(sharedLine(guest)).toHaveCount(0);
    await expect
      .poll(() => owner.call("GET", `/videos/${first}/comments`))
      .toMatchObject([{ shownToAll: false }, { shownToAll: false }]);
  });

  await test.step("a drawing without words goes when the presenter moves on", async () => {
    await button(host, /^Draw$/).click();
    await drawLine(host, 0.2, 0.2);
    await expect(sharedLine(guest)).toHaveCount(1);
    await seek(host, 9);
    await expectAt(guest, 9);
    await drawLine(host, 0.6, 0.6);
    await expectSameDrawing(guest, host, 1);
  });

  await test.step("the guest looks around, and comes back", async () => {
    await seek(guest, 3);
    await expect(barOf(host)).toContainText(/Looking around: .Guest 1/);
    await seek(host, 10);
    await button(guest, /^Back to .Owner/).click();
    await expectAt(guest, 10);
    await expect(barOf(host)).not.toContainText("Looking around");
  });

  await test.step("the guest presents, and drops out", async () => {
    await pickFromPageMenu(guest, "Add your name");
    await guest.getByRole("dialog").getByLabel("Your name").fill("Client");
    await guest.keyboard.press("Enter");
    await pickFromSessionMenu(host, "Hand over to", "Client");
    await expect(barOf(guest)).toContainText("You are presenting");
    await seek(guest, 5);
    await expectAt(host, 5);
    await guest.reload();
    await expect(barOf(host)).toContainText("Paused: the presenter has left");
    await button(host, "Present from here").click();
    await button(guest, "Join again").click();
    await expect(barOf(guest)).toContainText(/Owner. is presenting/);
    await expectAt(guest, 5);
  });

  await test.step("deleting the link ends it", async () => {
    await owner.client.shareLinks.remove({ linkId: link.linkId });
    await expect(barOf(host)).toContainText("Watching together has ended");
    await expect(videoOn(guest)).toHaveCount(0);
    await expect(barOf(guest)).toHaveCount(0);
    await expect(barOf(outsider)).toHaveCount(0);
  });
});

test("a collection's guest follows from its grid, keeps a half-written comment, and sees nothing else", async ({
  newBrowser,
  owner,
  folder,
}) => {
  const { collectionId } = await owner.client.collections.create({ teamId: owner.teamId, title: "Finals" });
  const film = await owner.addVideo({ title: "Film", collectionId });
  await owner.addVideo({ title: "Poster", collectionId, path: (await writeKinds(folder)).image });
  const secret = await owner.addVideo({ title: "Secret" });
  const { url } = await owner.client.collections.createLink({ collectionId, label: "Board" });
  const host = await openAsMember(newBrowser, owner, film);
  const { page: guest } = await newBrowser();
  const title = guest.getByRole("heading", { level: 1 });
  await guest.goto(url);
  await startSession(host, "Board");
  await barOf(guest).getByRole("button", { name: "Join" }).click();
  await expect(title).toHaveText("Film");

  await commentBox(guest).fill("Half a");
  await expect(barOf(guest)).toContainText("Paused for your comment");
  await button(host, "Next video").click();
  await expect(barOf(host)).toContainText("2 of 2");
  await guest.keyboard.type(" thought");
  await button(guest, /^Back to/).click();
  await expect(title).toHaveText("Poster");
  await expect(guest.getByRole("img", { name: "The image under review" })).toBeVisible();
  await guest.keyboard.press("+");
  await expect(guest.locator(".player-stage.is-zoomed")).toBeVisible();
  await pointAt(host, 0.4, 0.6);
  await expectPointer(guest, [40, 60]);

  await host.evaluate((hash) => location.assign(hash), `#video/${secret}`);
  await expect(barOf(host)).toContainText("Guests cannot see this");
  await expect(barOf(guest)).toContainText("is looking at something else");
  await expect(title).toHaveText("Poster");
  await button(host, "Next video").click();
  await expect(title).toHaveText("Film");
  await expect(commentBox(guest)).toHaveValue("Half a thought");

  await owner.call("PATCH", `/videos/${film}`, { collectionId: null });
  await expect(title).toHaveText("This file is no longer available");
  await expect(button(guest, "Options for watching together")).toBeVisible();

  await pickFromSessionMenu(host, "End for everyone");
  await expect(barOf(guest)).toContainText("Watching together has ended");
});

test("a teammate follows in full screen, and Compare stays personal", async ({ newBrowser, owner }) => {
  const first = await owner.addVideo();
  const second = await owner.addVideo({ versionOf: first, path: clipPath("clip.webm") });
  const host = await openAsMember(newBrowser, owner, first);
  const teammate = await openAsMember(newBrowser, await owner.invite("viewer", "Producer"), second);
  await startSession(host);
  await join(teammate);
  await expect(teammate).toHaveURL(new RegExp(first));

  await button(teammate, /^Compare$/).click();
  await expect(barOf(host)).toContainText(/Looking around: .Producer/);
  await seek(host, 4);
  await button(teammate, /^Back to .Owner/).click();
  await expect(videoOn(teammate)).toHaveCount(1);
  await expectAt(teammate, 4);

  await teammate.keyboard.press("f");
  await expect(barOf(teammate.locator(":fullscreen"))).toContainText(/Owner. is presenting/);
  await host.evaluate(() => location.assign("#videos"));
  await expect(barOf(host)).toContainText("The others cannot see this");
  await button(host, "Back to the others").click();
  await expectAt(host, 4);
  await expectAt(teammate, 4);
  await pickFromSessionMenu(teammate, "Leave");
  await expect(barOf(teammate)).toHaveCount(0);
  await expect(button(host, "Who is here: 1 here")).toBeVisible();
});
