import { execFile } from "node:child_process";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { promisify } from "node:util";
import { request } from "@reelpass/shared/http-client";
import { expectAccessible } from "../support/accessibility.ts";
import { reelpass } from "../support/cli.ts";
import { pickFrom } from "../support/review.ts";
import { clipPath } from "../support/server.ts";
import { expect, videoOn } from "../support/test.ts";
import { pickFromVideoMenu } from "../support/video-page.ts";
import { test as base } from "../support/web-library.ts";

const RATE = 24_000 / 1001;
const NOTES = Array.from({ length: 30 }, (_, index) => ({ number: index + 1, frame: 7 * index + 1 }));
const BOX = {
  tool: "box",
  points: [
    [0.3, 0.35],
    [0.7, 0.85],
  ],
};
const PIN = {
  tool: "pen",
  pin: true,
  color: "red",
  points: [
    [0.8, 0.6],
    [0.8, 0.6],
  ],
};

const test = base.extend({
  serverFlags: [["--comment-limit", "1000"], { option: true }],

  /** A client's 30 comments, among a second client's and the team's. Whatever they must not see says "secret". */
  async review({ server, owner }, use) {
    const link = await owner.addLink({ path: clipPath("numbered.mp4"), label: "Brewery" });
    const { videoId } = link;
    const other = await owner.addLink({ videoId, label: "Secret agency" });
    const guestOf = async ({ token }, authorName) => {
      const { grantToken } = await server.askGrant(token);
      return (body) =>
        request(server.url, "POST", "/grant/comments", { token: grantToken, body: { authorName, ...body } });
    };
    const [client, rival] = [await guestOf(link, "Client"), await guestOf(other, "Secret rival")];
    const post = (body) => owner.call("POST", `/videos/${videoId}/comments`, body);
    const edit = ({ id }, body) => owner.call("PATCH", `/videos/${videoId}/comments/${id}`, body);
    const threads = [];
    for (const { number, frame } of NOTES) {
      const text = `Start${number}. ${"The grade drifts towards green here. ".repeat(number % 6)}\n<b>End${number}.`;
      const drawing = number % 4 === 1 ? [BOX, PIN] : null;
      threads.push(await client({ text, timestampSeconds: frame / RATE, drawing }));
    }
    const attach = async (name) => [
      (await owner.client.comments.uploadAttachment({ videoId, name, content: new Blob([name]) })).id,
    ];
    const parentId = threads[0].id;
    await post({ parentId, text: "Fixed in the next cut", attachmentIds: await attach("grade.cube") });
    await post({
      parentId,
      text: "Secret opinion",
      internal: true,
      attachmentIds: await attach("secret.txt"),
    });
    await edit(threads[0], { assigneeId: owner.user.id, shownToAll: true });
    await rival({ parentId, text: "Secret reply" });
    await rival({ text: "Secret thread", timestampSeconds: 230 / RATE });
    await post({ text: "Secret plan", general: true });
    await edit(threads[1], { resolved: true });
    await use(link);
  },

  /** Prints a page, and returns each sheet's text and the number of pictures, as poppler reads them. */
  printed: ({ folder }, use) =>
    use(async (page) => {
      const path = join(folder, "report.pdf");
      await page.pdf({ path, format: "A4" });
      const read = async (...command) => (await promisify(execFile)(command[0], command.slice(1))).stdout;
      const text = await read("pdftotext", "-layout", path, "-");
      const pictures = (await read("pdfimages", "-list", path)).match(/ jpeg /g)?.length ?? 0;
      return { text, sheets: text.split("\f"), pictures };
    }),
});

function expectEveryNoteWhole({ sheets }) {
  const isWhole = ({ number }) =>
    sheets.some((sheet) => sheet.includes(`Start${number}.`) && sheet.includes(`<b>End${number}.`));
  expect(NOTES.filter(isWhole)).toEqual(NOTES);
}

/** The numbers burnt into the report's frames, read from their rows of bits. */
function framesIn(page) {
  return page.locator(".report img").evaluateAll((pictures) =>
    Promise.all(
      pictures.map(async (picture) => {
        await picture.decode();
        const context = new OffscreenCanvas(320, 180).getContext("2d");
        context.drawImage(picture, 0, 0, 320, 180);
        const bits = [0, 1, 2, 3, 4, 5, 6, 7].map((bit) =>
          context.getImageData(bit * 40 + 20, 20, 1, 1).data[0] > 128 ? 2 ** bit : 0,
        );
        return bits.reduce((sum, bit) => sum + bit);
      }),
    ),
  );
}

const waitForFrames = (page, count) =>
  expect(page.locator(".report img")).toHaveCount(count, { timeout: 40_000 });

test("a member prints all 30 comments, for the team or for one client, and offline", async ({
  owner,
  review,
  newBrowser,
  printed,
}) => {
  const { page, line } = await newBrowser(owner);
  await page.getByRole("link", { name: "Launch cut" }).click();
  await expect(page.getByText("1 of 32 done")).toBeVisible();
  const plain = await printed(page);
  expectEveryNoteWhole(plain);
  expect(plain.text).toMatch(/^\s*Team report/);

  await pickFromVideoMenu(page, "Print comments");
  await waitForFrames(page, 31);
  expect(await framesIn(page)).toEqual([...NOTES.map(({ frame }) => frame), 230]);
  await expectAccessible(page);
  const team = await printed(page);
  expectEveryNoteWhole(team);
  expect(team.pictures).toBe(31);
  expect(team.text).toMatch(/#T1\s+General.*#A1\s+00:00:00:01.*Assigned\s+to\s+Owner.*Secret opinion.*#B1/s);

  await pickFrom(page, /^Who it is for/, "For Brewery");
  const client = await printed(page);
  expectEveryNoteWhole(client);
  expect(client.text).toMatch(/30 comments.*#1\s.*Fixed in the next cut.*grade\.cube/s);
  expect(client.text).not.toMatch(/secret|Brewery|assigned|team only|#[A-Z]/i);

  line.cut();
  await expect(page.getByText("frames are not available")).toBeVisible();
  expectEveryNoteWhole(await printed(page));
  line.mend();
  await page.keyboard.press("Escape");

  await pickFrom(page, /^Show/, "Done");
  await pickFromVideoMenu(page, "Export comments");
  await expect(page.getByRole("dialog")).toContainText("1 of 32 comments");
  await page.getByLabel("Format").selectOption("avid");
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: "Export", exact: true }).click();
  const markers = await readFile(await (await downloading).path(), "utf8");
  expect(markers).toMatch(/^Reelpass\t01:00:00:08\tV1\tgreen\t#A2 Client \(guest\): Start2\..*\t1\n$/);
  const served = await page.request.get(
    `${line.url}/api/v1/videos/${review.videoId}/comments/export?format=avid&status=resolved`,
    { headers: { authorization: `Bearer ${owner.deviceToken}` } },
  );
  expect(await served.text()).toBe(markers);
});

test("a client prints their own 30 comments, in their language, after the frames first fail", async ({
  review,
  newBrowser,
  printed,
}) => {
  const { page } = await newBrowser(undefined, { locale: "de-DE" });
  await page.goto(review.url);
  await expect(page.getByText("1 von 30 erledigt")).toBeVisible();
  expectEveryNoteWhole(await printed(page));

  // Only the report's frames are to fail, so the player must have all that it needs first.
  await expect.poll(() => videoOn(page).evaluate((video) => video.readyState)).toBe(4);
  await page.route("**/media/**", (route) => route.abort());
  await pickFrom(page, "Weitere Optionen", "Kommentare drucken …");
  const failure = page.getByRole("dialog").getByRole("alert");
  await expect(failure).toContainText("Sie können ohne sie drucken");
  await expect(page.getByRole("button", { name: "Drucken oder als PDF speichern" })).toBeEnabled();
  await page.unroute("**/media/**");
  await failure.getByRole("button", { name: "Erneut versuchen" }).click();
  await waitForFrames(page, 30);
  const report = await printed(page);
  expectEveryNoteWhole(report);
  expect(report.pictures).toBe(30);
  expect(report.text).toContain("Kommentarbericht");
  expect(report.text).not.toMatch(/secret/i);
});

test("the command line lists comments with their numbers, frames and timecodes", async ({
  server,
  owner,
  review,
}) => {
  const env = { REELPASS_SERVER: server.url, REELPASS_TOKEN: owner.deviceToken };
  const run = (...args) => reelpass(["comments", ...args], { env });
  const [general, first, ...others] = JSON.parse((await run(review.videoId, "--json")).stdout);
  expect(general).toMatchObject({ label: "T1", general: true, frame: null, timecode: null });
  expect(first).toMatchObject({ label: "A1", frame: 1, timecode: "00:00:00:01", assigneeId: owner.user.id });
  expect(first.replies.map(({ internal }) => internal === true)).toEqual([false, true, false]);
  const [{ id: commentId, attachments }] = first.replies;
  const address = { videoId: review.videoId, commentId, attachmentId: attachments[0].id };
  expect(await (await owner.client.comments.getAttachment(address)).text()).toBe("grade.cube");
  expect(others.map(({ frame }) => frame)).toEqual([...NOTES.slice(1).map(({ frame }) => frame), 230]);

  expect((await run(review.url, "--status", "resolved")).stdout).toMatch(
    /^#A2 {2}00:00:00:08 {2}resolved\n {2}Client \[guest\]: Start2\..*End2\.\n$/,
  );
  for (const [args, message] of [
    [[review.videoId, "--status", "done"], "--status must be open or resolved"],
    [["A".repeat(review.videoId.length)], "None of your teams has that video"],
  ]) {
    expect(await run(...args)).toMatchObject({
      code: 1,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  }
});
