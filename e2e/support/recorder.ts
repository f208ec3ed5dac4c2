import { expect } from "./test.ts";

export const FAKE_DEVICES = [
  "--use-fake-device-for-media-stream",
  "--auto-accept-camera-and-microphone-capture",
];

/** Clicks a button that may close its own page, which can happen before the click has returned. */
export async function clickAway(button) {
  await button.waitFor();
  await button.click().catch((error) => button.page().isClosed() || Promise.reject(error));
}

/** Clicks a button that opens a recorder's window, and gives that window. */
export async function recorderFrom(device, button) {
  const opening = device.context.waitForEvent("page", (page) => page.url().includes("recorder.html"));
  await clickAway(button);
  const recorder = await opening;
  recorder.on("pageerror", (error) => device.errors.push(error.message));
  return recorder;
}

export async function openRecorder(device, source, what = "Record this tab") {
  const popup = await device.popupOn(source);
  await popup.getByRole("button", { name: "Record…" }).click();
  return recorderFrom(device, popup.getByRole("button", { name: what }));
}

export const press = (place, name) => place.getByRole("button", { name, exact: true }).click();

/** Waits until so many seconds of the running recording are on disk. */
export function untilRecorded(recorder, seconds) {
  const shown = async () => {
    const [minutes, rest] = (await recorder.locator(".recording-state.recording").textContent()).match(
      /\d+/g,
    );
    return 60 * minutes + Number(rest);
  };
  return expect.poll(shown, { intervals: [100] }).toBeGreaterThanOrEqual(seconds);
}
