import { db, type Recording } from "@reelpass/client/store/database.ts";
import { DeviceCopy } from "@reelpass/client/store/device-copy.ts";
import { withRoom } from "@reelpass/client/store/make-room.ts";
import { lockOf } from "@reelpass/client/store/recordings.ts";
import { newId } from "@reelpass/shared/ids";
import { SECOND } from "@reelpass/shared/time";
import type { Capture } from "./open-capture.ts";
import { type RecorderEvent, type RecorderState, reduceRecorder } from "./recorder-state.ts";

const BITS_PER_PIXEL_SECOND = 3;
const METHOD_FOR = { recording: "resume", paused: "pause", inactive: "stop" } as const;

export interface Recorder {
  id: string;
  pause(): void;
  resume(): void;
  stop(reason?: string): void;
  /** Resolves once everything is on disk, with the reason unless it was the user who stopped it. */
  ended: Promise<string | undefined>;
}

/** Records a capture. Each second is flushed to disk as it arrives, so it survives a crash. */
export async function startRecording(
  { stream, screen, soundDelay, close }: Capture,
  details: Pick<Recording, "teamId" | "title" | "pageUrl">,
  maxBytes: number,
): Promise<Recorder> {
  const id = newId();
  // The lock is held until this window closes.
  await new Promise((resolve) =>
    navigator.locks.request(lockOf(id), () => new Promise(() => resolve(undefined))),
  );
  await withRoom(() => db.recordings.add({ ...details, id, soundDelay, seconds: 0, state: "recording" }));
  const copy = await DeviceCopy.open(id);
  const { width = 1280, height = 720 } = screen.getSettings();
  const recorder = new MediaRecorder(stream, {
    mimeType: `video/webm;codecs=vp8${stream.getAudioTracks().length > 0 ? ",opus" : ""}`,
    videoBitsPerSecond: Math.max(1e6, width * height * BITS_PER_PIXEL_SECOND),
    videoKeyFrameIntervalDuration: 2 * SECOND,
  } as MediaRecorderOptions);

  let state: RecorderState = { status: "recording", seconds: 0, countedAt: performance.now() };
  let writing = Promise.resolve();
  const unwritten: Blob[] = [];

  function dispatch(event: RecorderEvent): void {
    // The browser can stop the recorder by itself, so the status is read from there.
    state = reduceRecorder({ ...state, status: recorder.state }, event, performance.now());
    if (state.status !== recorder.state) {
      recorder[METHOD_FOR[state.status]]();
      if (state.status !== "inactive") {
        void db.recordings.update(id, { state: state.status });
      }
    }
  }

  /** Writes all that waits as one piece, so that a busy machine or a slow disk cannot fall ever further behind. */
  async function write(): Promise<void> {
    const chunk = new Blob(unwritten.splice(0));
    const { seconds } = state;
    if (!state.hasLostChunk && chunk.size > 0) {
      await copy.append(new Uint8Array(await chunk.arrayBuffer()), maxBytes);
      await copy.flush();
      await withRoom(() => db.recordings.update(id, { seconds }));
    }
    dispatch({ type: "written", bytes: copy.size, maxBytes });
  }

  recorder.ondataavailable = ({ data }) => {
    dispatch({ type: "chunk" });
    unwritten.push(data);
    writing = writing.then(write).catch((error) => dispatch({ type: "writeFailed", error }));
  };
  recorder.onerror = () => dispatch({ type: "browserError" });
  screen.addEventListener("ended", () => dispatch({ type: "stop" }));
  const ended = new Promise((resolve) => recorder.addEventListener("stop", resolve)).then(async () => {
    close();
    await writing;
    return state.stopReason;
  });
  recorder.start(SECOND);
  if (screen.readyState === "ended") {
    dispatch({ type: "stop" });
  }
  return {
    id,
    pause: () => dispatch({ type: "pause" }),
    resume: () => dispatch({ type: "resume" }),
    stop: (reason) => dispatch({ type: "stop", reason }),
    ended,
  };
}
