// How the list is narrowed by version, and by what became of an earlier thread's picture.
import { words } from "../../messages/words.ts";
import type { ShownComment } from "../context/review-context.ts";
import { standingOf } from "./places.ts";

export const PLACE_FILTERS = ["changed", "same", "cut", "unsure"] as const;
export type PlaceFilter = (typeof PLACE_FILTERS)[number];
/** `every` narrows nothing, and also lists the older done threads. */
export type VersionFilter = "every" | "this" | number;

export function isFromVersion({ earlier }: ShownComment, version: VersionFilter): boolean {
  return version === "every" || version === (earlier?.writtenOn.version ?? "this");
}

export function hasPlace(thread: ShownComment, place: PlaceFilter): boolean {
  const standing = standingOf(thread);
  return place === (standing === "soundChanged" ? "changed" : standing);
}

export function nameVersion(version: VersionFilter): string {
  const { rounds, versions } = words;
  return typeof version === "number"
    ? versions.name(version)
    : { every: rounds.everyVersion, this: rounds.thisVersion }[version];
}

/** The earlier versions that these threads were written on, newest first. */
export function earlierVersions(threads: readonly ShownComment[]): number[] {
  const versions = new Set(threads.flatMap(({ earlier }) => earlier?.writtenOn.version ?? []));
  return [...versions].sort((first, second) => second - first);
}

/** Returns a test for threads from before the previous round, which is the last earlier version with comments. */
export function olderAmong(threads: readonly ShownComment[]): (thread: ShownComment) => boolean {
  const [previous = 0] = earlierVersions(threads);
  return ({ earlier }) => earlier !== undefined && earlier.writtenOn.version < previous;
}
