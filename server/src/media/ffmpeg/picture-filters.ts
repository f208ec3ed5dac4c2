// The ffmpeg filters that make any source's frames look right in a browser: 8-bit 4:2:0 BT.709, progressive,
// opaque, square pixels.
import { type Picture, toEven } from "../catalog/source.ts";
import type { FfmpegBuild } from "./find-ffmpeg.ts";
import { isHdrTransfer } from "./read-picture.ts";

/** Almost the player's black, and yet a black logo on a clear background can be seen on it. */
const BACKDROP = "lutrgb=r=32:g=32:b=32:a=255";
const WIDE_PRIMARIES = ["bt2020", "smpte431", "smpte432"];
const SCALER_MATRICES: Record<string, string> = { bt470bg: "bt601", bt2020nc: "bt2020", bt2020c: "bt2020" };

/** Tags the output as BT.709. Without tags, a browser guesses the colour space from the picture's size. */
export const COLOR_TAGS = [
  "-colorspace",
  "bt709",
  "-color_primaries",
  "bt709",
  "-color_trc",
  "bt709",
  "-color_range",
  "tv",
];

/** Repeats the last frame for ever. The repeats need a nudge where ffmpeg knows no rate to space them by. */
export const HOLD_LAST_FRAME = [
  "settb=AVTB",
  "tpad=stop=-1:stop_mode=clone",
  "setpts='if(lte(PTS,PREV_OUTPTS),PREV_OUTPTS+1000,PTS)'",
];

export interface Size {
  width: number;
  height: number;
}

export function scaledBy({ width, height }: Size, factor: number): Size {
  return { width: toEven(width * factor + 0.5), height: toEven(height * factor + 0.5) };
}

/** Picks libvpx for VP8 and VP9 with alpha, which ffmpeg's own decoders ignore. Goes before the input. */
export function decoderFor({ codec, hasAlpha, index }: Picture, { decodable }: FfmpegBuild): string[] {
  const decoder = hasAlpha && { vp8: "libvpx", vp9: "libvpx-vp9" }[codec];
  return decoder && decodable.has(decoder) ? [`-c:${index}`, decoder] : [];
}

/** Deinterlaces without changing the frame count or numbers. Goes first, since it needs neighbouring frames. */
export function deinterlaceFilters({ isInterlaced }: Picture): string[] {
  return isInterlaced ? ["bwdif=mode=send_frame:deint=all"] : [];
}

export function displayFilters(
  { color, hasAlpha }: Picture,
  { width, height }: Size,
  { hasZscale }: FfmpegBuild,
): string[] {
  const { matrix, primaries, transfer, isFullRange } = color;
  const from = `in_color_matrix=${SCALER_MATRICES[matrix] ?? matrix}:in_range=${isFullRange ? "pc" : "tv"}`;
  const resize = `scale=${width}:${height}:${from}`;
  const toVideo = "out_color_matrix=bt709:out_range=tv";
  const finish = ["format=yuv420p", "setsar=1"];
  if (hasZscale && (isHdrTransfer(transfer) || WIDE_PRIMARIES.includes(primaries)) && !hasAlpha) {
    const isHdr = isHdrTransfer(transfer);
    const inPrimaries = WIDE_PRIMARIES.includes(primaries) ? primaries : "bt709";
    // Scaled first, since these steps are slow.
    return [
      `${resize}:out_color_matrix=bt2020:out_range=tv`,
      "format=yuv420p10le",
      `zscale=min=bt2020nc:rin=tv:pin=${inPrimaries}:tin=${isHdr ? transfer : "bt709"}:p=bt709:t=linear:npl=100`,
      "format=gbrpf32le",
      ...(isHdr ? ["tonemap=hable:desat=0"] : []),
      "zscale=t=bt709:m=bt709:r=tv",
      ...finish,
    ];
  }
  if (hasAlpha) {
    const flatten = `split[clear][shape];[clear]${BACKDROP}[backdrop];[backdrop][shape]overlay=format=rgb`;
    // Flattened first, or the colour of clear pixels would bleed into their neighbours.
    return [`scale=${from}`, "format=rgba", flatten, `scale=${width}:${height}:${toVideo}`, ...finish];
  }
  return [`${resize}:${toVideo}`, ...finish];
}

/** Converts to full-range BT.601, which is how every JPEG is decoded. */
export const TO_JPEG = [
  "scale=in_color_matrix=bt709:in_range=tv:out_color_matrix=bt601:out_range=pc",
  "format=yuvj420p",
];
