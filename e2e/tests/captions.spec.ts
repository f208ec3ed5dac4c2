import { expectAccessible } from "../support/accessibility.ts";
import { pickPlayerChoice } from "../support/player-pages.ts";
import { pickPlayerOption, playerMenu } from "../support/review.ts";
import { expect, play, test, timeOf, videoOn } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";

const ENGLISH = `1
00:00:00,000 --> 00:00:02,000
{\\an8}<i>Good morning</i>

2
00:00:04,030 --> 00:00:06,000
<script>alert(1)</script> a < b & c

3
00:00:07,000 --> 00:00:08,000
Meet me at the Café

4
00:00:08,000 --> 00:00:09,000
by the river
`;
const FRENCH = "WEBVTT\n\n00:00.000 --> 00:12.000\nBonjour à tous\n";

const cueOn = (page) => page.locator(".player-cue");
const linesOn = (page) => page.getByRole("list", { name: "Transcript" }).getByRole("button");
const searchOn = (page) => page.getByRole("searchbox", { name: "Search the transcript" });

async function expectNoCaptions(page) {
  await expect(page.getByRole("tab", { name: "Transcript" })).toHaveCount(0);
  await playerMenu(page).click();
  await expect(page.getByRole("menuitemcheckbox")).toHaveText(["Loop", "Show timecode"]);
  await page.keyboard.press("Escape");
}

test("the team adds and removes captions, and an open share page follows", { tag: "@journey" }, async ({
  owner,
  device,
  page,
}) => {
  await page.goto((await owner.addLink()).url);
  await expect(page.getByRole("heading", { name: "No comments yet" })).toBeVisible();
  await expectNoCaptions(page);

  const { home } = device;
  await home.getByRole("link", { name: "Launch cut" }).click();
  await pickFromVideoMenu(home, "Captions");
  const dialog = home.getByRole("dialog");
  async function add(name, text, action = "Add") {
    const buffer = Buffer.from(text, "latin1");
    await dialog
      .getByLabel("WebVTT, SRT or ASS file")
      .setInputFiles({ name, mimeType: "text/plain", buffer });
    await dialog.getByRole("button", { name: action }).click();
  }
  await add("cut.en.srt", ENGLISH.replace("030 -->", "030 ->"));
  await expect(dialog.getByRole("alert")).toContainText("line 6");
  await add("cut.en.srt", ENGLISH);
  await expect(dialog.getByRole("status")).toHaveText("Added 4 lines in English.");
  await expect(dialog.getByRole("listitem")).toHaveText([/^English/]);
  await expectAccessible(home);

  await pickPlayerOption(page, "Captions");
  await expect(cueOn(page)).toHaveText("Good morning");
  await add("better.en.srt", ENGLISH.replace("morning", "évening"), "Replace");
  await expect(cueOn(page)).toHaveText("Good évening");
  await dialog.getByRole("button", { name: "Close" }).click();
  await home.getByRole("tab", { name: "Transcript" }).click();
  await expect(linesOn(home).first()).toContainText("Good évening");

  await page.getByRole("tab", { name: "Transcript" }).click();
  await pickFromVideoMenu(home, "Captions");
  await dialog.getByRole("button", { name: "Remove English" }).click();
  await dialog.getByRole("button", { name: "Remove", exact: true }).click();
  await expect(dialog).toContainText("This video has none yet");
  await expectNoCaptions(page);
  await expect(cueOn(page)).toHaveCount(0);
  await expect(page.getByText("No comments yet")).toBeVisible();
});

test("on a phone with comments off, a viewer searches the transcript and reads captions in full screen", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink({ comments: "off" });
  await owner.client.captions.set({ videoId, language: "en", content: ENGLISH });
  await owner.client.captions.set({ videoId, language: "fr", content: FRENCH });
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto(url);
  await expect(linesOn(page)).toHaveCount(4);
  await expect(cueOn(page)).toHaveCount(0);

  await page.keyboard.press("s");
  await linesOn(page).nth(1).click();
  await expect(cueOn(page)).toHaveText("<script>alert(1)</script> a < b & c");
  await expect(linesOn(page).nth(1)).toHaveAttribute("aria-current", "true");
  await searchOn(page).fill("CAFE");
  await expect(linesOn(page).locator("mark")).toHaveText(["Café"]);
  await expectAccessible(page);
  await searchOn(page).fill("cafe by the");
  await linesOn(page).click();
  await expect.poll(() => timeOf(page)).toBeCloseTo(7, 0);
  await searchOn(page).fill("zebra");
  await expect(page.getByText("No line has those words.")).toBeVisible();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await pickPlayerChoice(page, "Captions", "French");
  await page.reload();
  await expect(cueOn(page)).toHaveText("Bonjour à tous");
  // Only an iPhone raises these two events.
  const nativeCuesAfter = (name) =>
    videoOn(page).evaluate((video, type) => {
      video.dispatchEvent(new Event(type));
      return Array.from(video.textTracks[0].cues ?? [], (cue) => cue.text);
    }, name);
  await expect.poll(() => nativeCuesAfter("webkitbeginfullscreen")).toEqual(["Bonjour à tous"]);
  expect(await nativeCuesAfter("webkitendfullscreen")).toEqual([]);
  await page.getByRole("button", { name: "enter fullscreen" }).click();
  await expect(page.locator(":fullscreen .player-cue")).toBeInViewport();
});

test("a long transcript loads after a failure, draws only the lines in sight, and follows the video", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  const time = (index) => `00:${(index * 0.004).toFixed(3)}`;
  const cues = Array.from(
    { length: 3000 },
    (_, index) => `${time(index)} --> ${time(index + 1)}\nLine ${index}.`,
  );
  await owner.client.captions.set({ videoId, language: "en", content: cues.join("\n\n") });
  await page.clock.install();
  await page.route("**/captions/**", (route) => route.abort());
  await page.goto(`${url}?t=6`);
  await page.getByRole("tab", { name: "Transcript" }).click();
  await expect(page.getByText("The captions are not loading")).toBeVisible();
  await page.unrouteAll();
  await page.clock.fastForward(3000);
  await expect(page.getByText("3,000 lines")).toBeVisible();
  await expect(page.locator("[aria-current=true]")).toBeInViewport();
  expect(await linesOn(page).count()).toBeLessThan(50);

  await play(page);
  // Slowed, so that it neither ends before the click nor runs far past the line.
  await videoOn(page).evaluate((video) => Object.assign(video, { playbackRate: 0.1 }));
  await searchOn(page).fill("line 250.");
  await linesOn(page).click();
  expect(await videoOn(page).evaluate((video) => [video.paused, video.currentTime < 5])).toEqual([
    false,
    true,
  ]);
});

test("a Hebrew line that starts with a Latin word runs right to left, on the video and in the transcript", async ({
  owner,
  page,
}) => {
  const { url, videoId } = await owner.addLink();
  const content = FRENCH.replace("Bonjour à tous", "iPhone הוא טלפון.");
  await owner.client.captions.set({ videoId, language: "he", content });
  await page.goto(url);
  await pickPlayerOption(page, "Captions");
  await page.getByRole("tab", { name: "Transcript" }).click();
  for (const line of [cueOn(page).locator("span"), page.locator(".transcript-text")]) {
    const [latin, hebrew] = await line.evaluate((element) => {
      const text = document.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
      return ["i", "ט"].map((letter) => {
        const range = new Range();
        range.setStart(text, text.data.indexOf(letter));
        range.setEnd(text, text.data.indexOf(letter) + 1);
        return range.getBoundingClientRect().x;
      });
    });
    expect(latin).toBeGreaterThan(hebrew);
  }
});
