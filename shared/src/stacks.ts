import type { VideoRecord } from "./records.ts";

// A stack is the videos that share a `stackId`. Nothing points at a version, so no merge can make a loop.

interface Stackable {
  id: string;
  value: Pick<VideoRecord, "createdAt" | "stackId" | "stackedAt">;
}

export const stackIdOf = ({ id, value }: Stackable) => value.stackId ?? id;
export const stackedAtOf = ({ value }: Stackable) => Math.floor(value.stackedAt ?? value.createdAt);

/** Sorts versions oldest first. A version's number is its position here, from 1. */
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
 * Ranks which version a link shows. One that is still uploading can be watched only in part, and may never finish,
 * so it ranks below any that is complete.
 */
export const FITNESS = { failed: 0, waiting: 1, arriving: 2, whole: 3 } as const;

/** The version that a link to the newest one shows: the last of the fittest. */
export function newestAmong<Version extends { fitness: number }>(versions: Version[]): Version | undefined {
  return versions.reduce<Version | undefined>(
    (best, each) => (best && best.fitness > each.fitness ? best : each),
    undefined,
  );
}

/** Adds the version number to an export's title, since versions often share a title. */
export function exportTitle(title: string, version: number, versionCount: number): string {
  return versionCount > 1 ? `${title} v${version}` : title;
}
