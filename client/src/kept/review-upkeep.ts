import { MINUTE } from "@reelpass/shared/time";
import type { KeptVideo } from "../store/kept-types.ts";
import { keepReviewFiles } from "./review-files.ts";

const RETRY_DELAY = MINUTE;

/** Tracks which copies' stills, attachments and maps are up to date. A new engine checks them all once. */
export class ReviewUpkeep {
  #checked = new Map<string, { versionIds: string[]; dueAt: number }>();

  /** Notes that these videos' comments have changed. Returns whether a kept version shows any of them. */
  invalidate(videoIds: Set<string>): boolean {
    const stale = [...this.#checked].filter(([, { versionIds }]) =>
      versionIds.some((id) => videoIds.has(id)),
    );
    for (const [videoId] of stale) {
      this.#checked.delete(videoId);
    }
    return stale.length > 0;
  }

  /** Returns how long until a version needs checking. */
  waitFor({ videoId, versionIds, copy, unwantedSince }: KeptVideo, now: number): number {
    if (!copy || unwantedSince) {
      return Number.POSITIVE_INFINITY;
    }
    const checked = this.#checked.get(videoId);
    return checked?.versionIds.join() === versionIds.join() ? Math.max(0, checked.dueAt - now) : 0;
  }

  /** Never throws, since a video is worth keeping without a still. */
  async check(row: KeptVideo, signal: AbortSignal): Promise<void> {
    const checked = { versionIds: row.versionIds, dueAt: Number.POSITIVE_INFINITY };
    this.#checked.set(row.videoId, checked);
    try {
      await keepReviewFiles(row, signal);
    } catch (error) {
      checked.dueAt = signal.aborted ? 0 : Date.now() + RETRY_DELAY;
      if (!signal.aborted) {
        console.warn(
          "A kept video's stills and attachments could not be fetched, and will be tried again",
          error,
        );
      }
    }
  }
}
