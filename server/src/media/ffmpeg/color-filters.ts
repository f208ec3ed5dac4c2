// The ffmpeg filters that label a picture's colours, and convert HDR and wide gamuts to BT.709.
import type { Picture } from "../catalog/source.ts";
import { isHdrTransfer } from "./read-picture.ts";

type Color = Picture["color"];

/** From each wide gamut's linear red, green and blue to BT.709's, row by row. */
const TO_BT709: Record<string, number[]> = {
  bt2020: [1.6605, -0.5876, -0.0728, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1187],
  smpte431: [1.1575, -0.155, -0.0025, -0.0415, 1.0456, -0.0041, -0.018, -0.0786, 1.0966],
  smpte432: [1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0983],
};

/** From a signal in variable 0 to light, in units of 100 nits, as BT.2100 defines it. */
const TO_LIGHT: Record<string, string> = {
  smpte2084:
    "st(0,pow(ld(0),1/78.84375));100*pow(max(ld(0)-0.8359375,0)/(18.8515625-18.6875*ld(0)),1/0.1593017578)",
  "arib-std-b67":
    "10*pow(if(lte(ld(0),0.5),ld(0)*ld(0)/3,(exp((ld(0)-0.55991073)/0.17883277)+0.28466892)/12),1.2)",
};

/** Tags frames as BT.709, or a browser would guess from their size. From 7.1, ffmpeg ignores the output options. */
export const TAG_AS_BT709 = "setparams=colorspace=bt709:color_primaries=bt709:color_trc=bt709:range=tv";

/**
 * Clears the tags that `scale` refuses from ffmpeg 8, such as "reserved". The filters that follow are told the
 * source's colours explicitly.
 */
export const CLEAR_TAGS = "setparams=colorspace=unknown:color_primaries=unknown:color_trc=unknown";

export function needsMapping({ primaries, transfer }: Color): boolean {
  return isHdrTransfer(transfer) || primaries in TO_BT709;
}

/** Converts limited-range YUV with the BT.2020 matrix. */
export function mapWithZscale({ primaries, transfer }: Color): string[] {
  const isHdr = isHdrTransfer(transfer);
  const from = `pin=${primaries in TO_BT709 ? primaries : "bt709"}:tin=${isHdr ? transfer : "bt709"}`;
  return [
    `zscale=min=bt2020nc:rin=tv:${from}:p=bt709:t=linear:npl=100`,
    "format=gbrpf32le",
    ...(isHdr ? ["tonemap=hable:desat=0"] : []),
    "zscale=t=bt709:m=bt709:r=tv",
  ];
}

/** The light that becomes full white: 1,000 nits, which most HDR is graded for. */
const PEAK = 10;

/** The tone curve of ffmpeg's `tonemap=hable`. */
const hable = (x: string) => `((${x}*(0.15*${x}+0.05)+0.004)/(${x}*(0.15*${x}+0.5)+0.06)-1/15)`;

function lookUp(curve: string): string {
  const expression = `'st(0,val/maxval);st(0,(${curve}));maxval*clip(ld(0),0,1)'`;
  return `lutrgb=r=${expression}:g=${expression}:b=${expression}`;
}

/** Converts 16-bit RGB with filters that every build has, and keeps any alpha. */
export function mapWithTables({ primaries, transfer }: Color): string[] {
  const light = TO_LIGHT[transfer];
  const gains = TO_BT709[primaries]?.map(
    (gain, at) => `${"rgb"[Math.floor(at / 3)]}${"rgb"[at % 3]}=${gain}`,
  );
  const toneCurve = `${hable(`${PEAK}*ld(0)`)}/${hable(String(PEAK))}`;
  return [
    lookUp(light ? `(${light})/${PEAK}` : "pow(ld(0),2.4)"),
    ...(gains ? [`colorchannelmixer=${gains.join(":")}`] : []),
    lookUp(`pow(max(0,${light ? toneCurve : "ld(0)"}),1/2.4)`),
  ];
}
