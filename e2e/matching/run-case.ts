import { readFile } from "node:fs/promises";
import { basename } from "node:path";
import { readFingerprints } from "../../server/src/media/matching/pure/fingerprint-file.ts";
import { matchCuts } from "../../server/src/media/matching/pure/match-cuts.ts";
import { cached } from "./cache.ts";
import type { Case } from "./cases.ts";
import { encode } from "./encode.ts";
import { fingerprinterFor } from "./fingerprint.ts";
import { keepingTimes, mark } from "./score.ts";

/** Encodes both versions, matches the files with the server's code, and marks every place. */
export async function runCase(edit: Case, folders: { videos: string; fingerprints: string }) {
  const [from, to] = await Promise.all(
    [edit.before, edit.after].map(async (version) => {
      const file = await encode(version, edit.name, folders.videos);
      const path = await cached(folders.fingerprints, `${basename(file)}.bin`, async (partial) =>
        (await fingerprinterFor(file))(partial),
      );
      return { file, fingerprints: readFingerprints(await readFile(path)) };
    }),
  );
  return {
    edit,
    files: [from.file, to.file],
    marks: mark(edit, { status: "ready", ...matchCuts(from.fingerprints, to.fingerprints) }),
    baseline: mark(edit, keepingTimes(edit)),
  };
}

export type Result = Awaited<ReturnType<typeof runCase>>;
