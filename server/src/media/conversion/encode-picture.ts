// The H.264 encoder's arguments for a whole copy.

import type { Reduction } from "../catalog/smaller-copy.ts";
import { type Picture, pixelsOf } from "../catalog/source.ts";
import type { FfmpegBuild } from "../ffmpeg/find-ffmpeg.ts";

const rateOf = (picture?: Picture) => Math.round(picture?.frameRate ?? 30) || 1;

export function encodePicture({ encoder }: FfmpegBuild, picture?: Picture): string[] {
  const rate = rateOf(picture);
  if (encoder === "libopenh264") {
    // OpenH264 has no constant quality, so it gets a generous 0.2 bits a pixel.
    const bitrate = Math.max(1e6, 0.2 * rate * (picture ? pixelsOf(picture) : 1920 * 1080));
    return ["-c:v", encoder, "-b:v", bitrate.toFixed(0)];
  }
  // Where ffmpeg knows no frame rate, x264 would take the time base for it, and state a level that phones refuse.
  return ["-c:v", "libx264", "-preset", "veryfast", "-crf", "20", "-x264-params", `fps=${rate}`];
}

/** Caps the bitrate, so that the size can be told beforehand. A keyframe each second keeps steps backwards quick. */
export function encodeSmallerPicture(
  { encoder }: FfmpegBuild,
  picture: Picture,
  reduction: Reduction,
): string[] {
  const cap = String(reduction.pictureBitrate);
  const keyframes = ["-force_key_frames", "expr:isnan(prev_forced_t)+gte(t,prev_forced_t+0.999)"];
  if (encoder === "libopenh264") {
    return ["-c:v", encoder, "-b:v", cap, "-maxrate", cap, ...keyframes];
  }
  // With no B-frames, a frame's time is the same to every player. Heavy grain would pass for a cut at each frame.
  const x264 = `bframes=0:scenecut=0:fps=${rateOf(picture)}`;
  return [
    ...["-c:v", "libx264", "-preset", "veryfast", "-x264-params", x264],
    ...["-crf", "23", "-maxrate", cap, "-bufsize", cap, ...keyframes, "-forced-idr", "1"],
  ];
}
