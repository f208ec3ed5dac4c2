import type { Recording } from "@reelpass/client/store/database.ts";
import { browser } from "wxt/browser";
import type { CaptureOptions } from "./open-capture.ts";

// A recording is made in a small window of its own: only a visible page can ask for the microphone or the screen.

export interface RecordingRequest extends CaptureOptions, Pick<Recording, "teamId" | "title" | "pageUrl"> {}

export type RecorderCommand = "pause" | "resume" | "stop" | "discard";

export async function openRecorder(request: RecordingRequest): Promise<void> {
  const url = `${browser.runtime.getURL("/recorder.html")}#${encodeURIComponent(JSON.stringify(request))}`;
  // The browser's list of screens opens within this window.
  const size = request.tabId === undefined ? { width: 720, height: 640 } : { width: 420, height: 240 };
  await browser.windows.create({ url, type: "popup", ...size });
}

/** Reads and clears the request in the URL, so that a reload or a restored session does not start recording. */
export function takeRecordingRequest(): RecordingRequest | undefined {
  const text = decodeURIComponent(location.hash.slice(1));
  history.replaceState(null, "", location.pathname);
  return text ? JSON.parse(text) : undefined;
}

/** Sends a command to the recorder's window. "stop" resolves to the link, if one could be made. */
export function commandRecorder(recordingId: string, command: RecorderCommand): Promise<string | undefined> {
  return browser.runtime.sendMessage({ recordingId, command });
}

export function listenForCommands(
  id: string,
  handleCommand: (command: RecorderCommand) => Promise<string | undefined>,
): void {
  browser.runtime.onMessage.addListener(
    ({ recordingId, command }: { recordingId?: string; command: RecorderCommand }, _, respond) => {
      if (recordingId === id) {
        void handleCommand(command).then(respond);
      }
      return recordingId === id;
    },
  );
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
