import type { ChangedPart } from "@reelpass/shared/rounds/changed-parts";

/** In seconds. Excludes its end. */
export interface Stretch {
  start: number;
  end: number;
}

/** In seconds. */
const LEAD = 1;

/**
 * Plans "Play only the changes": each part with a second before it, in order, with overlaps merged. A cut has no
 * length, so it gets a second after it too. Unsure parts are played, since they may hold a change.
 */
export function planChanges(parts: readonly ChangedPart[], duration: number): Stretch[] {
  const plan: Stretch[] = [];
  for (const part of parts.toSorted((first, second) => first.start - second.start)) {
    const start = Math.max(0, part.start - LEAD);
    const end = Math.min(duration, part.end > part.start ? part.end : part.end + LEAD);
    const last = plan.at(-1);
    if (last && start <= last.end) {
      last.end = Math.max(last.end, end);
    } else if (start < end) {
      plan.push({ start, end });
    }
  }
  return plan;
}
