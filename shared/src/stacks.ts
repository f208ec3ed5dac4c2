import type { VideoRecord } from "./records.ts";

// A stack is the videos that share a `stackId`. Nothing points at a version, so no merge can make a loop.

interface Stackable {
  id: string;
  value: Pick<VideoRecord, "createdAt" | "stackId" | "stackedAt">;
}

export const stackIdOf = ({ id, value }: Stackable) => value.stackId ?? id;
export const stackedAtOf = ({ value }: Stackable) => Math.floor(value.stackedAt ?? value.createdAt);

/** Oldest first. A version's number is its place here, from 1. */
export function inVersionOrder<Version extends Stackable>(versions: readonly Version[]): Version[] {
  return versions.toSorted(
    (first, second) => stackedAtOf(first) - stackedAtOf(second) || (first.id < second.id ? -1 : 1),
  );
}

/** A time or position that comes after all of these, even if a clock that wrote them ran ahead. */
export function afterAll(earlier: readonly number[], now: number): number {
  return earlier.reduce((latest, each) => Math.max(latest, Math.floor(each) + 1), Math.floor(now));
}

/**
 * How fit a version is to stand for its stack. One that is still arriving can be watched only as far as it
 * has come, and may never come further, so it waits behind any that is whole.
 */
export const FITNESS = { failed: 0, waiting: 1, arriving: 2, whole: 3 } as const;

/** The version that a link to the newest one shows: the last of the fittest. */
export function newestAmong<Version extends { fitness: number }>(versions: Version[]): Version | undefined {
  return versions.reduce<Version | undefined>(
    (best, each) => (best && best.fitness > each.fitness ? best : each),
    undefined,
  );
}

/** Versions often share a title, and their exports must not be mistaken for one another. */
export function exportTitle(title: string, version: number, versionCount: number): string {
  return versionCount > 1 ? `${title} v${version}` : title;
}
