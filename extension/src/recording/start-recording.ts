import type { Recording } from "@reelpass/client/store/database.ts";
import { db } from "@reelpass/client/store/database.ts";
import { DeviceCopy } from "@reelpass/client/store/device-copy.ts";
import { lockOf } from "@reelpass/client/store/recordings.ts";
import { formatBytes } from "@reelpass/shared/format";
import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import type { Capture } from "./open-capture.ts";

const BITS_PER_PIXEL_SECOND = 3;
/** A recording stops this far short of the server's limit, so that its last second still fits. */
const SPARE_SHARE = 0.02;

export interface Recorder {
  id: string;
  pause(): void;
  resume(): void;
  stop(reason?: string): void;
  /** Once all is on the disk. It gives the reason, if it was not the user who stopped it. */
  ended: Promise<string | undefined>;
}

/** Each second is written to the disk as it comes, and so outlives a crash. */
export async function startRecording(
  { stream, close }: Capture,
  details: Pick<Recording, "teamId" | "title" | "pageUrl">,
  maxBytes: number,
): Promise<Recorder> {
  const id = newId();
  // It is held until this window goes.
  await new Promise((resolve) =>
    navigator.locks.request(lockOf(id), () => new Promise(() => resolve(undefined))),
  );
  await db.recordings.add({ ...details, id, seconds: 0, state: "recording" });
  const copy = await DeviceCopy.open(id);
  const [picture] = stream.getVideoTracks();
  const { width = 1280, height = 720 } = picture?.getSettings() ?? {};
  const recorder = new MediaRecorder(stream, {
    mimeType: `video/webm;codecs=vp8${stream.getAudioTracks().length > 0 ? ",opus" : ""}`,
    videoBitsPerSecond: Math.max(1e6, width * height * BITS_PER_PIXEL_SECOND),
    videoKeyFrameIntervalDuration: 2 * SECOND,
  } as MediaRecorderOptions);

  let seconds = 0;
  let countedAt = performance.now();
  let reason: string | undefined;
  let hasFailed = false;
  let writing = Promise.resolve();

  function count(): number {
    seconds += recorder.state === "recording" ? (performance.now() - countedAt) / SECOND : 0;
    countedAt = performance.now();
    return seconds;
  }

  function stop(because?: string): void {
    if (recorder.state !== "inactive") {
      count();
      reason = because;
      recorder.stop();
    }
  }

  async function keep(data: Blob, secondsKept: number): Promise<void> {
    // What follows a lost piece cannot be played.
    if (!hasFailed && data.size > 0) {
      await copy.append(new Uint8Array(await data.arrayBuffer()), maxBytes);
      await copy.flush();
      await db.recordings.update(id, { seconds: secondsKept });
    }
    if (copy.size > maxBytes * (1 - SPARE_SHARE)) {
      stop(`The recording reached the server's limit of ${formatBytes(maxBytes)}.`);
    }
  }

  function change(from: RecordingState, to: "recording" | "paused"): void {
    if (recorder.state === from) {
      count();
      recorder[to === "paused" ? "pause" : "resume"]();
      void db.recordings.update(id, { state: to });
    }
  }

  recorder.ondataavailable = ({ data }) => {
    const secondsKept = count();
    writing = writing
      .then(() => keep(data, secondsKept))
      .catch((error: Error) => {
        hasFailed = true;
        stop(error.name === "QuotaExceededError" ? "This device's disk is full." : error.message);
      });
  };
  recorder.onerror = () => {
    reason = "The browser stopped the recording.";
  };
  // The tab was closed, or the browser's own "Stop sharing" was pressed.
  picture?.addEventListener("ended", () => stop());
  const ended = new Promise((resolve) => recorder.addEventListener("stop", resolve)).then(async () => {
    close();
    await writing;
    return reason;
  });
  recorder.start(SECOND);
  return {
    id,
    pause: () => change("recording", "paused"),
    resume: () => change("paused", "recording"),
    stop,
    ended,
  };
}
