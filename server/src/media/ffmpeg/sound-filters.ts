// Makes stereo of a sound's tracks, in which every channel can be heard.
import type { Sound } from "../catalog/source.ts";
import type { FfmpegBuild } from "./find-ffmpeg.ts";

export const SAMPLE_RATE = 48_000;
export const encodeSoundAt = (bitrate: number) => ["-c:a", "aac", "-b:a", String(bitrate)];
export const ENCODE_SOUND = encodeSoundAt(192_000);

/**
 * Output arguments for `soundGraph`. Where the channels or the rate change, ffmpeg starts a new graph, which begins
 * with silence from time zero again. These drop the AAC packets, of 1,024 samples, whose time has already passed.
 */
export function dropRepeatedSound({ isOld }: FfmpegBuild): string[] {
  const drop = "if(lt(pts+1536\\,ld(0))\\,1\\,0*st(0\\,ld(0)+1024))";
  return isOld ? [] : ["-bsf:a", `noise=drop=${drop},setts=ts=1024*floor(TS/1024+0.5)`];
}

const NAMED_LAYOUT = /^(stereo|downmix|quad|hexagonal|octagonal|\d\.\d)/;
/** Matches the channel that an editor assigned to a mono track, which ffprobe prints as `1 channels (FL)`. */
const CHANNEL_NAME = /\((\w+)\)$/;

/** How loud a channel is on the left and on the right. Without a name, they alternate, as on a mixer. */
function gainsOf(name: string | undefined, position: number, count: number): [left: number, right: number] {
  if (count === 1) {
    return [1, 1];
  }
  if (name && /^(FC|BC|LFE)$/.test(name)) {
    return [0.7, 0.7];
  }
  return (name ? name.endsWith("L") : position % 2 === 0) ? [1, 0] : [0, 1];
}

function panOf(gains: [number, number][]): string {
  const side = (which: 0 | 1) => gains.map((gain, channel) => `${gain[which]}*c${channel}`).join("+");
  return `pan=stereo|c0=${side(0)}|c1=${side(1)}`;
}

/** A graph that ends in `[sound]`. Its sample 0 is the one at `zero` on the input's clock, with silence where there is none. */
export function soundGraph({ tracks }: Sound, zero: number, lastFilters: string[] = []): string {
  const channelCount = tracks.reduce((sum, { channels }) => sum + channels, 0);
  // Among named tracks, the centre is the one that is called plain mono.
  const defaultName = tracks.some(({ layout }) => CHANNEL_NAME.test(layout ?? "")) ? "FC" : undefined;
  const chains = tracks.map(({ index, channels, layout }, position) => {
    const name = CHANNEL_NAME.exec(layout ?? "")?.[1] ?? defaultName;
    const toStereo = NAMED_LAYOUT.test(layout ?? "")
      ? "aresample=lfe_mix_level=0.7:rematrix_maxval=1,aformat=channel_layouts=stereo"
      : panOf(
          Array.from({ length: channels }, (_, channel) =>
            gainsOf(channels === 1 ? name : undefined, position + channel, channelCount),
          ),
        );
    const align = `asetpts=PTS-round(${zero.toFixed(6)}/TB),aresample=${SAMPLE_RATE}:async=1:first_pts=0`;
    return `[0:${index}]aformat=sample_fmts=fltp,${toStereo},${align}[track${position}]`;
  });
  const mix = tracks.length > 1 ? `amix=inputs=${tracks.length}:normalize=0` : "anull";
  const inputs = tracks.map((_, position) => `[track${position}]`).join("");
  return [...chains, `${inputs}${[mix, ...lastFilters].join(",")}[sound]`].join(";");
}
