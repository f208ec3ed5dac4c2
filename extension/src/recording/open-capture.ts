import { browser } from "wxt/browser";
import { addCameraBubble } from "./camera-bubble.ts";
import { stopStream } from "./devices.ts";

export interface CaptureOptions {
  /** The tab to record. Without one, the browser asks what to record. */
  tabId: number | undefined;
  /** The caller opens and stops these two. */
  microphone?: MediaStream;
  camera?: MediaStream;
}

export interface Capture {
  stream: MediaStream;
  /** The tab or screen itself. It ends when the tab is closed, or the browser's own "Stop sharing" is pressed. */
  screen: MediaStreamTrack;
  /** How many seconds the sound will lag the picture in a MediaRecorder's file, if that is known. */
  soundDelay?: number;
  /** Swaps the microphone. Absent if the capture began without one. */
  setMicrophone?(microphone: MediaStream | undefined): void;
  close(): void;
}

const LARGEST = { width: 1920, height: 1200, frameRate: 30 };
/**
 * One Opus packet, in seconds. Chromium's AudioTrackOpusEncoder stamps a packet with the time of the last buffer that
 * filled it, instead of the first. `recording.bench.ts` would show if that changed.
 */
const SOUND_DELAY = 0.06;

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

/** Mixes the screen's sound with a microphone, which may be unplugged or swapped without ending the track. */
function mixSound(context: AudioContext, source: MediaStream, first: MediaStream) {
  const mix = context.createMediaStreamDestination();
  // With no input at all, the mix would send nothing, and the recorder would wait for it.
  const silence = new ConstantSourceNode(context, { offset: 0 });
  silence.connect(mix);
  silence.start();
  if (source.getAudioTracks().length > 0) {
    context.createMediaStreamSource(source).connect(mix);
  }
  let voice: AudioNode | undefined;
  function setMicrophone(microphone: MediaStream | undefined): void {
    voice?.disconnect();
    voice = microphone && context.createMediaStreamSource(microphone);
    voice?.connect(mix);
  }
  setMicrophone(first);
  return { stream: mix.stream, setMicrophone };
}

/** Captures a tab or screen as one video track, with the camera in it, and at most one audio track. */
export async function openCapture({ tabId, microphone, camera }: CaptureOptions): Promise<Capture> {
  const source = await (tabId === undefined ? captureScreen() : captureTab(tabId)).catch((error: Error) => {
    console.warn("Nothing could be captured", error);
    throw new Error(
      tabId === undefined
        ? "Nothing was chosen to record."
        : "The browser would not record the tab. Open Reelpass on it again, and choose Record.",
    );
  });
  const screen = source.getVideoTracks()[0] as MediaStreamTrack;
  const context = new AudioContext();
  const release = () => {
    stopStream(source);
    void context.close();
  };
  try {
    // Capturing a tab mutes it.
    if (tabId !== undefined) {
      context.createMediaStreamSource(source).connect(context.destination);
    }
    const mix = microphone && mixSound(context, source, microphone);
    const [face] = camera?.getVideoTracks() ?? [];
    const composite = face && (await addCameraBubble(screen, face));
    const sound = (mix?.stream ?? source).getAudioTracks();
    const isDelayed = sound.length > 0 && !import.meta.env.FIREFOX;
    return {
      stream: new MediaStream([composite?.track ?? screen, ...sound]),
      soundDelay: isDelayed ? SOUND_DELAY : undefined,
      screen,
      setMicrophone: mix?.setMicrophone,
      close() {
        composite?.close();
        release();
      },
    };
  } catch (error) {
    release();
    throw error;
  }
}
