// Maps one version of a film to another. Nothing in this folder does any I/O. docs/rounds.md describes the method.

import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { findBurnIn } from "./burn-in.ts";
import { createJudge } from "./certainty.ts";
import { createEye } from "./compare-pictures.ts";
import { createEar } from "./compare-sound.ts";
import { openFilm } from "./film.ts";
import { findChanges, PICTURE } from "./find-changes.ts";
import type { Fingerprints } from "./fingerprint-file.ts";
import { doubtQuietEnds, followSound } from "./follow-sound.ts";
import { findFraming, isCropped } from "./framing.ts";
import { growLeftovers, growRuns } from "./grow-runs.ts";
import { releaseLookalikes } from "./lookalikes.ts";
import { type Area, pairWithin } from "./resample.ts";
import { joinRetimes } from "./retimes.ts";
import { findSeeds } from "./seeds.ts";
import { settle } from "./verdicts.ts";
import { writeSpans } from "./write-spans.ts";

const rounded = (area: Area) => area.map((share) => Math.round(share * 1e4) / 1e4) as Area;

/** Says where each part of `earlier` is in `later`, and what has changed. Time and memory grow with their lengths. */
export function matchCuts(earlier: Fingerprints, later: Fingerprints): Pick<CutMap, "spans" | "areas"> {
  const films = [openFilm(earlier), openFilm(later)] as const;
  const areas = findFraming(...films);
  const hasMoved = areas.from !== areas.to;
  const whole = pairWithin(...films, areas);
  const burnIn = findBurnIn([whole.from, whole.to], whole.cells);
  const pair = { ...whole, cells: whole.cells.filter((cell) => !burnIn.has(cell)) };

  const seeds = findSeeds(pair);
  const claims = growRuns(pair, seeds);
  const ear = createEar(pair, claims.runs());
  const eye = createEye(claims, whole, burnIn, hasMoved);
  const doubts = new Uint8Array(pair.from.frameCount);
  releaseLookalikes(claims, findChanges(claims, eye), ear, doubts);
  growLeftovers(claims);
  releaseLookalikes(claims, findChanges(claims, eye), ear, doubts);
  joinRetimes(claims);

  const judge = createJudge(claims, seeds);
  const heard = followSound(claims, ear, judge());
  const sure = judge(heard.pins);
  doubtQuietEnds(claims, ear, sure);

  const crop = isCropped(...films, areas) ? PICTURE : 0;
  const changes = findChanges(claims, eye, ear).map((change) => change | crop);
  const spans = writeSpans(pair, settle(claims, { ...heard, seeds, sure, changes, doubts }));
  return hasMoved ? { spans, areas: { from: rounded(areas.from), to: rounded(areas.to) } } : { spans };
}
