// Matches two files of fingerprints, on a thread of its own.

import { readFile } from "node:fs/promises";
import { setPriority } from "node:os";
import type { CutMap } from "@reelpass/shared/cut-map";
import { NICENESS } from "../ffmpeg/run-ffmpeg.ts";
import {
  FingerprintFormatError,
  type Fingerprints,
  readFingerprints,
} from "../matching/pure/fingerprint-file.ts";
import { matchCuts } from "../matching/pure/match-cuts.ts";

/** `unreadable` lists the paths that are damaged, or of another format. An error's class does not cross threads. */
export type MatchOutcome = { map: Pick<CutMap, "spans" | "areas"> } | { unreadable: string[] };

// Only Linux has a priority for each thread. Elsewhere this would slow the whole server.
if (process.platform === "linux") {
  setPriority(NICENESS.background);
}

export default async function match(paths: [from: string, to: string]): Promise<MatchOutcome> {
  const read: Fingerprints[] = [];
  try {
    for (const path of paths) {
      read.push(readFingerprints(await readFile(path)));
    }
    return { map: matchCuts(...(read as [Fingerprints, Fingerprints])) };
  } catch (error) {
    if (!(error instanceof FingerprintFormatError)) {
      throw error;
    }
    // Damage that is found while matching may be in either file.
    const failed = paths[read.length];
    return { unreadable: failed ? [failed] : paths };
  }
}
