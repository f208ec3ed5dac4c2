import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { FAKE_DEVICES, openRecorder, press, untilRecorded } from "../support/recorder.ts";
import { test } from "../support/sharing.ts";
import { expect, quickShare } from "../support/test.ts";

/** The colour at a point of every frame in a file, given as fractions of its height. */
async function coloursAt(path, x, y) {
  const args = `-v error -i ${path} -vf crop=2:2:ih*${x}:ih*${y},scale=1:1 -fps_mode passthrough -f rawvideo -pix_fmt rgb24 -`;
  const { stdout } = await promisify(execFile)("ffmpeg", args.split(" "), { encoding: "buffer" });
  return Array.from({ length: stdout.length / 3 }, (_, frame) => {
    const pixel = [...stdout.subarray(3 * frame, 3 * frame + 3)];
    return ["red", "green", "blue"][pixel.indexOf(Math.max(...pixel))];
  });
}

test("sends only what was kept, with the camera in it, also when shared offline", async ({
  newDevice,
  owner,
  site,
  sentFile,
}) => {
  const device = await newDevice(owner, { args: FAKE_DEVICES });
  const source = await device.open(site.page('<body style="background: red">'));
  const paint = (colour) =>
    source.evaluate((to) => document.body.style.setProperty("background", to), colour);
  const recorder = await openRecorder(device, source);
  await recorder.getByLabel("Camera", { exact: true }).selectOption("Default camera");
  await press(recorder, "Start recording");
  await untilRecorded(recorder, 1);
  await paint("blue");
  const [, shown] = (await recorder.getByText(/^Recording 0:/).textContent()).split(":");
  await untilRecorded(recorder, Number(shown) + 4);
  await paint("red");
  await untilRecorded(recorder, Number(shown) + 5);
  // Closing the recorded tab stops the recording.
  await source.close();

  const previewIsBlue = () =>
    recorder.getByLabel("Preview").evaluate(async (video) => {
      await (video.seeking && new Promise((resolve) => video.addEventListener("seeked", resolve)));
      const context = new OffscreenCanvas(4, 4).getContext("2d");
      context.drawImage(video, 0, 0, 4, 4);
      return context.getImageData(3, 0, 1, 1).data[2] > 128;
    });
  async function trimToBlue(name, key) {
    const step = () => recorder.getByRole("slider", { name }).press(key);
    while (!(await previewIsBlue())) {
      await step();
    }
    await step();
  }
  // The thumbnails come last, once the length is known.
  await recorder.locator(".range-slider img").first().waitFor();
  await trimToBlue("End", "ArrowLeft");
  // The picture can lag behind a seek, so each search starts from a red one.
  await recorder.getByRole("slider", { name: "Start" }).press("ArrowRight");
  await expect.poll(previewIsBlue).toBe(false);
  await trimToBlue("Start", "ArrowRight");
  device.line.cut();
  const token = await quickShare(recorder);
  await device.restart();
  device.line.mend();

  const { path } = await sentFile(token);
  expect(new Set(await coloursAt(path, 0.5, 0.2))).toEqual(new Set(["blue"]));
  // The browser's stand-in for a camera shows a green picture.
  expect(new Set(await coloursAt(path, 0.06, 0.83))).toEqual(new Set(["green"]));
});
