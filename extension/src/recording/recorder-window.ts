import type { Recording } from "@reelpass/client/store/database.ts";
import { browser } from "wxt/browser";

// A recording is made in a window of its own: only a visible page can ask for the microphone or the screen.

export interface RecordingRequest extends Pick<Recording, "teamId" | "title" | "pageUrl"> {
  /** The tab to record. Without one, the browser asks what to record. */
  tabId: number | undefined;
}

/** What a recorder's window is opened for: a new recording, or the preview of one that was kept. */
export type RecorderTask = RecordingRequest | { recordingId: string };

export type RecorderCommand = "pause" | "resume" | "stop" | "discard" | "show";

/** The large size has room for the browser's list of screens, which opens within the window. */
const SIZES = { large: { width: 720, height: 680 }, small: { width: 440, height: 280 } };

export async function openRecorder(task: RecorderTask): Promise<void> {
  const url = `${browser.runtime.getURL("/recorder.html")}#${encodeURIComponent(JSON.stringify(task))}`;
  await browser.windows.create({ url, type: "popup", ...SIZES.large });
}

/** Reads and clears the task in the URL, so that a restored session does not take an old tab's id for a new tab. */
export function takeRecorderTask(): RecorderTask | undefined {
  const text = decodeURIComponent(location.hash.slice(1));
  history.replaceState(null, "", location.pathname);
  return text ? JSON.parse(text) : undefined;
}

function updateWindow(changes: Parameters<typeof browser.windows.update>[1]): void {
  browser.windows
    .update(browser.windows.WINDOW_ID_CURRENT, changes)
    .catch((error) => console.warn("The recorder's window could not be changed", error));
}

export const shrinkWindow = () => updateWindow(SIZES.small);
export const showWindow = () => updateWindow({ ...SIZES.large, state: "normal", focused: true });
/** Flashes the window in the task bar. Raising it would put it in a recording of the screen. */
export const drawAttention = () => updateWindow({ drawAttention: true });

/** Sends a command to the window that has the recording. Resolves to whether there is one. */
export async function commandRecorder(recordingId: string, command: RecorderCommand): Promise<boolean> {
  // Sending fails if no page of the extension listens at all.
  return (await browser.runtime.sendMessage({ recordingId, command }).catch(() => false)) === true;
}

/** Brings up a recording's preview, in the window that has it or else in a new one. */
export async function showPreview(recordingId: string): Promise<void> {
  if (!(await commandRecorder(recordingId, "show"))) {
    await openRecorder({ recordingId });
  }
}

/** Returns a function that stops listening. */
export function listenForCommands(id: string, handleCommand: (command: RecorderCommand) => void): () => void {
  function listener(
    { recordingId, command }: { recordingId?: string; command: RecorderCommand },
    _: unknown,
    respond: (isHere: true) => void,
  ): undefined {
    if (recordingId === id) {
      respond(true);
      handleCommand(command);
    }
  }
  browser.runtime.onMessage.addListener(listener);
  return () => browser.runtime.onMessage.removeListener(listener);
}

/** Whether a protected video has appeared in a tab that is being recorded. */
export async function playsProtectedVideo(tabId: number): Promise<boolean> {
  const func = () => [...document.querySelectorAll("video")].some((video) => video.mediaKeys);
  // A tab that has gone on to another site can no longer be read.
  const frames = await browser.scripting
    .executeScript({ target: { tabId, allFrames: true }, func })
    .catch(() => []);
  return frames.some(({ result }) => result);
}
