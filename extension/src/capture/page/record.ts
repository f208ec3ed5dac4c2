import { DRM_REASON } from "../../sources/playlist.ts";

const BITS_PER_PIXEL_SECOND = 4;

type Capturable = HTMLVideoElement & { captureStream?(): MediaStream; mozCaptureStream?(): MediaStream };

export interface Piece {
  bytes: Blob;
  /** How much has been recorded so far. */
  seconds?: number;
}

/** Starts the video. A player that is buffering can take any time over that, so `stop` ends the wait. */
function startPlaying(video: HTMLVideoElement, stop: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    stop.addEventListener("abort", () => resolve());
    video.play().then(resolve, () => {
      reject(new Error("The page would not start the video. Press play on it, then try again."));
    });
  });
}

/** Records the element as it plays, until it ends or `stop` fires. Its pauses are left out. */
export async function record(video: Capturable, stop: AbortSignal): Promise<AsyncIterable<Piece>> {
  if (video.mediaKeys) {
    throw new Error(DRM_REASON);
  }
  await startPlaying(video, stop);
  if (stop.aborted) {
    throw new Error("The video had not started to play, so nothing was recorded.");
  }
  const stream = video.captureStream?.() ?? video.mozCaptureStream?.();
  if (!stream) {
    throw new Error("This browser cannot record a video element.");
  }
  // Every browser that records can write VP8, and it is the lightest to encode while playing.
  const mimeType = `video/webm;codecs=vp8${stream.getAudioTracks().length > 0 ? ",opus" : ""}`;
  const videoBitsPerSecond = Math.max(1e6, video.videoWidth * video.videoHeight * BITS_PER_PIXEL_SECOND);
  // A copy, since a recorder fails when its stream gains or loses a track.
  const recorder = new MediaRecorder(new MediaStream(stream.getTracks()), { mimeType, videoBitsPerSecond });
  const finished = new AbortController();
  const on = (events: string[], from: string, act: () => void) => {
    for (const event of events) {
      video.addEventListener(event, () => recorder.state === from && act(), { signal: finished.signal });
    }
  };
  let seconds = 0;
  let countedAt = performance.now();
  function count(wasRecording: boolean): void {
    seconds += wasRecording ? (performance.now() - countedAt) / 1000 : 0;
    countedAt = performance.now();
  }

  // A plain queue, since Firefox lets a page's ReadableStream call no function of the extension's.
  const recorded: Piece[] = [];
  let failure: Error | undefined;
  let wake = () => {};
  recorder.ondataavailable = ({ data }) => {
    count(recorder.state === "recording");
    recorded.push({ bytes: data, seconds });
    wake();
  };
  recorder.onerror = () => {
    failure = new Error("The browser stopped the recording.");
  };
  recorder.onstop = () => {
    finished.abort();
    wake();
  };
  on(["pause", "waiting"], "recording", () => {
    count(true);
    recorder.pause();
  });
  on(["playing"], "paused", () => {
    count(false);
    recorder.resume();
  });
  video.addEventListener("ended", () => recorder.stop(), { signal: finished.signal });
  stop.addEventListener("abort", () => recorder.stop());
  recorder.start(500);

  return (async function* () {
    while (recorded.length > 0 || !finished.signal.aborted) {
      if (recorded.length === 0) {
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
      yield* recorded.splice(0);
    }
    if (failure) {
      throw failure;
    }
  })();
}
