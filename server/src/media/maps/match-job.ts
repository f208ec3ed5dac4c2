// Matches a pair's stored fingerprints, and publishes its map.

import type { CutMap } from "@reelpass/shared/cut-map";
import type { FileRow } from "../../platform/db/file-tables.ts";
import type { CutMapRow, JobRow } from "../../platform/db/tables.ts";
import { changeTeam } from "../../platform/db/team/change-team.ts";
import { finishJob } from "../../platform/jobs/queue.ts";
import { advancePair, findFingerprint, findPair, readPairedVideos } from "../catalog/cut-maps.ts";
import { dropFiles, isStillStored } from "../catalog/files.ts";
import { findVideo } from "../catalog/videos.ts";
import type { ConversionNeeds } from "../conversion/needs.ts";
import type { Matcher } from "./matcher.ts";
import { publishMatch } from "./publish-match.ts";

type Needs = Pick<ConversionNeeds, "database" | "now" | "media" | "log"> & { matcher: Matcher };

/** `lost` lists the keys of fingerprints that must be taken again. */
type Outcome = { map: CutMap; keys: string[] } | { lost: string[] };

async function matchFiles({ media, matcher }: Needs, from: FileRow, to: FileRow, signal: AbortSignal) {
  const sizes = await Promise.all([from, to].map(({ key }) => media.sizeOf(key)));
  const lost = [from, to].filter(({ size }, index) => size !== sizes[index]).map(({ key }) => key);
  if (lost.length > 0) {
    // Storage that is away says nothing about its files.
    await media.checkPresent();
    return { lost };
  }
  const matchWith = (fromPath: string) => async (toPath: string) => {
    const outcome = await matcher.match([fromPath, toPath], signal);
    return "map" in outcome
      ? outcome
      : { lost: outcome.unreadable.map((path) => (path === fromPath ? from.key : to.key)) };
  };
  return media.withLocalFile(
    from.key,
    (path) => media.withLocalFile(to.key, matchWith(path), signal),
    signal,
  );
}

async function matchPair(needs: Needs, pair: CutMapRow, signal: AbortSignal): Promise<Outcome> {
  const { database } = needs;
  const from = await findFingerprint(database.sql, pair.fromVideoId);
  const to = await findFingerprint(database.sql, pair.videoId);
  if (!from || !to || !(await readPairedVideos(database.sql, pair))) {
    return { lost: [] };
  }
  const outcome = await matchFiles(needs, from, to, signal);
  if ("lost" in outcome) {
    needs.log.warn({ keys: outcome.lost }, "fingerprints are missing or unreadable, and will be taken again");
    return outcome;
  }
  const fromRate = (await findVideo(database, pair.fromVideoId))?.frameRate;
  const toRate = (await findVideo(database, pair.videoId))?.frameRate;
  const rates = fromRate && toRate ? { frameRates: { from: fromRate, to: toRate } } : {};
  return { map: { status: "ready", ...outcome.map, ...rates }, keys: [from.key, to.key] };
}

export async function runMatchJob(needs: Needs, job: JobRow, signal: AbortSignal): Promise<void> {
  const seen = await findPair(needs.database.sql, job.subjectId);
  const outcome = seen?.status === "pending" ? await matchPair(needs, seen, signal) : { lost: [] };
  await changeTeam(needs, job.teamId, async (change) => {
    const { sql } = change;
    await finishJob(sql, job);
    const pair = await findPair(sql, job.subjectId);
    if (pair?.status !== "pending") {
      return;
    }
    if ("map" in outcome) {
      // An upload that was replaced meanwhile took its fingerprints with it.
      const areStored = await Promise.all(outcome.keys.map((key) => isStillStored(sql, key)));
      if (areStored.every(Boolean)) {
        return publishMatch(change, pair, outcome.map);
      }
    } else if (outcome.lost.length > 0) {
      await dropFiles(change, (file) => file("key", "in", outcome.lost));
    }
    await advancePair(change, pair);
  });
}
