import { browser } from "wxt/browser";

export interface CaptureOptions {
  /** The tab to record. Without one, the browser asks what to record. */
  tabId: number | undefined;
  hasMicrophone: boolean;
}

export interface Capture {
  stream: MediaStream;
  close(): void;
}

const LARGEST = { width: 1920, height: 1200, frameRate: 30 };

async function captureTab(targetTabId: number): Promise<MediaStream> {
  const source = {
    chromeMediaSource: "tab",
    chromeMediaSourceId: await browser.tabCapture.getMediaStreamId({ targetTabId }),
  };
  const { width = LARGEST.width, height = LARGEST.height } = await browser.tabs.get(targetTabId);
  // An aspect ratio other than the tab's would get black bars.
  const scale = Math.min(devicePixelRatio, LARGEST.width / width, LARGEST.height / height);
  const [maxWidth, maxHeight] = [width, height].map((length) => 2 * Math.round((length * scale) / 2));
  const size = { maxWidth, maxHeight, minWidth: maxWidth, minHeight: maxHeight };
  return navigator.mediaDevices.getUserMedia({
    audio: { mandatory: source },
    // A still page sends no frames unless a minimum frame rate is set.
    video: { mandatory: { ...source, ...size, minFrameRate: 5, maxFrameRate: LARGEST.frameRate } },
  } as MediaStreamConstraints);
}

function captureScreen(): Promise<MediaStream> {
  const video = {
    width: { max: LARGEST.width },
    height: { max: LARGEST.height },
    frameRate: LARGEST.frameRate,
  };
  return navigator.mediaDevices.getDisplayMedia({ video, audio: true });
}

function openMicrophone(): Promise<MediaStream> {
  return navigator.mediaDevices.getUserMedia({ audio: true }).catch((error: Error) => {
    throw new Error(
      error.name === "NotFoundError"
        ? "This computer has no microphone. Plug one in, or record without it."
        : "The microphone could not be opened. Allow it for Reelpass, or record without it.",
    );
  });
}

function stopAll(streams: MediaStream[]): void {
  for (const track of streams.flatMap((stream) => stream.getTracks())) {
    track.stop();
  }
}

/** Captures a tab or screen as one video track, with its audio and the microphone mixed into one audio track. */
export async function openCapture({ tabId, hasMicrophone }: CaptureOptions): Promise<Capture> {
  const picture = await (tabId === undefined ? captureScreen() : captureTab(tabId)).catch((error: Error) => {
    console.warn("Nothing could be captured", error);
    throw new Error(
      tabId === undefined
        ? "Nothing was chosen to record."
        : "The browser would not record the tab. Open Reelpass on it again, and choose Record.",
    );
  });
  const streams = [picture];
  try {
    streams.push(...(hasMicrophone ? [await openMicrophone()] : []));
  } catch (error) {
    stopAll(streams);
    throw error;
  }
  const context = new AudioContext();
  const mix = context.createMediaStreamDestination();
  const audible = streams.filter((stream) => stream.getAudioTracks().length > 0);
  for (const stream of audible) {
    const node = context.createMediaStreamSource(stream);
    node.connect(mix);
    // Capturing a tab mutes it.
    if (stream === picture && tabId !== undefined) {
      node.connect(context.destination);
    }
  }
  return {
    stream: new MediaStream([
      ...picture.getVideoTracks(),
      ...(audible.length > 0 ? mix.stream.getTracks() : []),
    ]),
    close() {
      stopAll(streams);
      void context.close();
    },
  };
}
