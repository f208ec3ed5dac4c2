// The ffmpeg filters that make any source's frames look right in a browser: 8-bit 4:2:0 BT.709, progressive,
// opaque, square pixels.

import type { Size } from "../catalog/picture-limit.ts";
import { type Picture, toEven } from "../catalog/source.ts";
import { CLEAR_TAGS, mapWithTables, mapWithZscale, needsMapping, TAG_AS_BT709 } from "./color-filters.ts";
import type { FfmpegBuild } from "./find-ffmpeg.ts";

/** Almost the player's black, and yet a black logo on a clear background can be seen on it. */
const BACKDROP = "lutrgb=r=32:g=32:b=32:a=255";
/** Shapes that differ by less than this, as rounding and broadcast pixel ratios make them, are the same. */
const SAME_SHAPE = 1.03;
const SCALER_MATRICES: Record<string, string> = { bt470bg: "bt601", bt2020nc: "bt2020", bt2020c: "bt2020" };

/** Repeats the last frame for ever. The repeats need a nudge where ffmpeg knows no rate to space them by. */
export const HOLD_LAST_FRAME = [
  "settb=AVTB",
  "tpad=stop=-1:stop_mode=clone",
  "setpts='if(lte(PTS,PREV_OUTPTS),PREV_OUTPTS+1000,PTS)'",
];

export function scaledBy({ width, height }: Size, factor: number): Size {
  return { width: toEven(width * factor + 0.5), height: toEven(height * factor + 0.5) };
}

/** Picks libvpx for VP8 and VP9 with alpha, which ffmpeg's own decoders ignore. Goes before the input. */
export function decoderFor({ codec, hasAlpha, index }: Picture, { decodable }: FfmpegBuild): string[] {
  const decoder = hasAlpha && { vp8: "libvpx", vp9: "libvpx-vp9" }[codec];
  return decoder && decodable.has(decoder) ? [`-c:${index}`, decoder] : [];
}

/**
 * Keeps one filter graph for the whole file. Goes before the input. Where the frame size changes, ffmpeg would
 * start a new graph, and lose the frames in the old one. This is safe only if nothing reads pixels before `scale`.
 */
export function keepGraphFor({ index, isShownAsDecoded, isInterlaced, hasAlpha }: Picture): string[] {
  return isShownAsDecoded && !isInterlaced && !hasAlpha
    ? ["-noautorotate", `-reinit_filter:${index}`, "0"]
    : [];
}

/** Deinterlaces without changing the frame count or numbers. Goes first, since it needs neighbouring frames. */
export function deinterlaceFilters({ isInterlaced }: Picture): string[] {
  return isInterlaced ? ["bwdif=mode=send_frame:deint=all"] : [];
}

/** Scales frames to `size`. One of another shape than the first, in joined parts, gets black bars. */
function fitFilters(picture: Picture, { width, height }: Size, colors: string, format: string): string[] {
  const shape = picture.width / picture.height;
  const side = (full: number, share: string) =>
    `'if(lt(${share},1/${SAME_SHAPE}),max(2,2*round(${full / 2}*${share})),${full})'`;
  return [
    `scale=w=${side(width, `dar/${shape}`)}:h=${side(height, `${shape}/dar`)}:eval=frame:${colors}`,
    `format=${format}`,
    `pad=${width}:${height}:-1:-1:eval=frame`,
  ];
}

function convertFilters(picture: Picture, size: Size, { hasZscale }: FfmpegBuild): string[] {
  const { color, hasAlpha } = picture;
  const { matrix, isFullRange } = color;
  const from = `in_color_matrix=${SCALER_MATRICES[matrix] ?? matrix}:in_range=${isFullRange ? "pc" : "tv"}`;
  const toVideo = "out_color_matrix=bt709:out_range=tv";
  if (hasAlpha) {
    const mapping = needsMapping(color) ? ["format=gbrap16le", ...mapWithTables(color)] : [];
    const flatten = `split[clear][shape];[clear]${BACKDROP}[backdrop];[backdrop][shape]overlay=format=rgb`;
    // Flattened first, or the colour of clear pixels would bleed into their neighbours.
    return [
      `scale=${from}`,
      ...mapping,
      "format=rgba",
      flatten,
      ...fitFilters(picture, size, toVideo, "yuv420p"),
    ];
  }
  if (!needsMapping(color)) {
    return fitFilters(picture, size, `${from}:${toVideo}`, "yuv420p");
  }
  // Scaled first, since mapping is slow.
  const fit = fitFilters(picture, size, `${from}:out_color_matrix=bt2020:out_range=tv`, "yuv420p10le");
  const toRgb = ["scale=in_color_matrix=bt2020:in_range=tv", "format=gbrp16le"];
  return hasZscale
    ? [...fit, ...mapWithZscale(color), "format=yuv420p"]
    : [...fit, ...toRgb, ...mapWithTables(color), `scale=${toVideo}`, "format=yuv420p"];
}

export function displayFilters(picture: Picture, size: Size, ffmpeg: FfmpegBuild): string[] {
  return [CLEAR_TAGS, ...convertFilters(picture, size, ffmpeg), "setsar=1", TAG_AS_BT709];
}

/** Converts to full-range BT.601, which is how every JPEG is decoded. */
export const TO_JPEG = [
  "scale=in_color_matrix=bt709:in_range=tv:out_color_matrix=bt601:out_range=pc",
  "format=yuvj420p",
];
