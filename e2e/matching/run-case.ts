import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { readFingerprints } from "../../server/src/media/matching/pure/fingerprint-file.ts";
import { matchCuts } from "../../server/src/media/matching/pure/match-cuts.ts";
import { cached } from "./cache.ts";
import type { Case } from "./cases.ts";
import { encode } from "./encode.ts";
import { fingerprinterFor } from "./fingerprint.ts";
import { keepingTimes, mark } from "./score.ts";

interface Folders {
  videos: string;
  fingerprints: string;
}

/** Encodes both versions and takes their fingerprints. Returns the paths, the old version's first. */
export function filesOf({ name, before, after }: Case, folders: Folders) {
  return Promise.all(
    [before, after].map(async (version) => {
      const video = await encode(version, name, folders.videos);
      const fingerprints = await cached(folders.fingerprints, `${basename(video)}.bin`, async (partial) =>
        (await fingerprinterFor(video))(partial),
      );
      return { video, fingerprints };
    }),
  );
}

/** Matches the two versions' files with the server's code, and marks every place. */
export async function runCase(edit: Case, folders: Folders) {
  const files = await filesOf(edit, folders);
  const [from, to] = files.map(({ fingerprints }) => readFingerprints(readFileSync(fingerprints)));
  return {
    edit,
    files: files.map(({ video }) => video),
    marks: mark(edit, { status: "ready", ...matchCuts(from, to) }),
    baseline: mark(edit, keepingTimes(edit)),
  };
}

export type Result = Awaited<ReturnType<typeof runCase>>;
