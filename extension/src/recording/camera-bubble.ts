// Draws the camera over the recorded picture. The recorder's window is usually hidden, where animation frames stop
// and timers are slowed, so neither may drive the drawing.

import { SECOND } from "@reelpass/shared/time";

/** The bubble's diameter and margin, as fractions of the picture's shorter side. */
const BUBBLE = { size: 0.28, margin: 0.03 };
const FRAME_INTERVAL = SECOND / 30;
/** How many of the screen's frames may wait while the page is busy. */
const SCREEN_BACKLOG = 4;

// Chromium has these on a window. Firefox does not.
declare const MediaStreamTrackProcessor: new (init: {
  track: MediaStreamTrack;
  maxBufferSize: number;
}) => { readable: ReadableStream<VideoFrame> };
declare const MediaStreamTrackGenerator: new (init: {
  kind: "video";
}) => MediaStreamTrack & { writable: WritableStream<VideoFrame> };

export interface Composite {
  track: MediaStreamTrack;
  close(): void;
}

type Picture = VideoFrame | HTMLVideoElement;

const sizeOf = (picture: Picture): [number, number] =>
  picture instanceof HTMLVideoElement
    ? [picture.videoWidth, picture.videoHeight]
    : [picture.displayWidth, picture.displayHeight];

function draw(canvas: HTMLCanvasElement, screen: Picture, face: Picture | undefined): void {
  const [width, height] = sizeOf(screen);
  if (canvas.width !== width || canvas.height !== height) {
    Object.assign(canvas, { width, height });
  }
  const context = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
  context.drawImage(screen, 0, 0, width, height);
  if (face) {
    const size = Math.min(width, height) * BUBBLE.size;
    const left = Math.min(width, height) * BUBBLE.margin;
    const top = height - left - size;
    const [faceWidth, faceHeight] = sizeOf(face);
    const side = Math.min(faceWidth, faceHeight);
    context.save();
    context.beginPath();
    context.arc(left + size / 2, top + size / 2, size / 2, 0, 2 * Math.PI);
    context.clip();
    context.drawImage(
      face,
      (faceWidth - side) / 2,
      (faceHeight - side) / 2,
      side,
      side,
      left,
      top,
      size,
      size,
    );
    context.restore();
  }
}

/** Draws as frames arrive: each of the screen's at once, and the camera's while the screen stands still. */
function composeFrames(screen: MediaStreamTrack, camera: MediaStreamTrack): Composite {
  const canvas = document.createElement("canvas");
  const track = new MediaStreamTrackGenerator({ kind: "video" });
  const writer = track.writable.getWriter();
  const latest = new Map<MediaStreamTrack, VideoFrame>();
  const aborter = new AbortController();
  let screenChangedAt = 0;
  let timestamp = 0;

  async function take(source: MediaStreamTrack, frame: VideoFrame): Promise<void> {
    latest.get(source)?.close();
    latest.set(source, frame);
    const [now, background] = [performance.now(), latest.get(screen)];
    if (source === screen) {
      screenChangedAt = now;
    }
    if (background && (source === screen || now - screenChangedAt > 1.5 * FRAME_INTERVAL)) {
      draw(canvas, background, latest.get(camera));
      // The time of capture keeps the picture with its sound, however late it is drawn. A repeat is dated a little
      // early, since the screen's next frame may be on its way.
      const age = Math.max(0, now - screenChangedAt - FRAME_INTERVAL);
      timestamp = Math.max(timestamp + 1000, background.timestamp + Math.round(age * 1000));
      await writer.write(new VideoFrame(canvas, { timestamp, alpha: "discard" }));
    }
  }

  for (const source of [screen, camera]) {
    new MediaStreamTrackProcessor({
      track: source,
      maxBufferSize: source === screen ? SCREEN_BACKLOG : 1,
    }).readable
      .pipeTo(new WritableStream({ write: (frame) => take(source, frame) }), { signal: aborter.signal })
      .catch(
        (error) => aborter.signal.aborted || console.error("The camera bubble could not be drawn", error),
      )
      .finally(() => {
        latest.get(source)?.close();
        latest.delete(source);
      });
  }
  return {
    track,
    close() {
      aborter.abort();
      track.stop();
    },
  };
}

/** Draws on a timer. Firefox does not slow the timers of a page that has an AudioContext, as a capture does. */
async function composeOnTimer(screen: MediaStreamTrack, camera: MediaStreamTrack): Promise<Composite> {
  const play = async (source: MediaStreamTrack) => {
    const video = Object.assign(document.createElement("video"), {
      muted: true,
      srcObject: new MediaStream([source]),
    });
    await video.play();
    return video;
  };
  const [background, face] = await Promise.all([play(screen), play(camera)]);
  const canvas = document.createElement("canvas");
  const redraw = () => draw(canvas, background, camera.readyState === "live" ? face : undefined);
  redraw();
  const timer = setInterval(redraw, FRAME_INTERVAL);
  const track = canvas.captureStream().getVideoTracks()[0] as MediaStreamTrack;
  return {
    track,
    close() {
      clearInterval(timer);
      track.stop();
    },
  };
}

/** Returns the screen with the camera in its lower left corner. The bubble goes if the camera does. */
export async function addCameraBubble(
  screen: MediaStreamTrack,
  camera: MediaStreamTrack,
): Promise<Composite> {
  return ("MediaStreamTrackGenerator" in globalThis ? composeFrames : composeOnTimer)(screen, camera);
}
