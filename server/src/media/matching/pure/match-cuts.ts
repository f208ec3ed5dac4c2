import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { BLOCK_FRAMES, type Fingerprints, LUMA_BYTES } from "./fingerprint-file.ts";

/** Maps one version to another. Finds only the opening that they share, and is unsure of the rest. */
export function matchCuts(from: Fingerprints, to: Fingerprints): Pick<CutMap, "spans" | "areas"> {
  const luma = (film: Fingerprints, frame: number) =>
    film
      .readBlock(Math.floor(frame / BLOCK_FRAMES), "luma")
      .subarray((frame % BLOCK_FRAMES) * LUMA_BYTES)
      .subarray(0, LUMA_BYTES);
  const isShared = (frame: number) => {
    const other = luma(to, frame);
    return luma(from, frame).every((value, cell) => Math.abs(value - (other[cell] ?? 0)) < 6);
  };
  let shared = 0;
  while (shared < Math.min(from.frameCount, to.frameCount) && isShared(shared)) {
    shared++;
  }
  const [fromCut = 0, cut = 0, fromEnd = 0, end = 0] = [
    from.times[shared],
    to.times[shared],
    from.times.at(-1),
    to.times.at(-1),
  ];
  const spans: CutMap["spans"] = [
    { kind: "same", start: 0, end: cut, fromStart: 0, fromEnd: fromCut },
    { kind: "unsure", start: cut, end, fromStart: null, fromEnd: null },
    { kind: "unsure", start: null, end: null, fromStart: fromCut, fromEnd },
  ];
  return { spans: spans.filter((span) => span.start !== span.end || span.fromStart !== span.fromEnd) };
}
