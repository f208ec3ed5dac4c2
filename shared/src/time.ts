export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** The last instant that a Date can hold. */
export const LAST_INSTANT = 8.64e15;

/** How long events are kept, and activity is listed. */
export const ACTIVITY_LIFETIME = 90 * DAY;

/** How long the trash keeps a video or a collection. */
export const TRASH_LIFETIME = 30 * DAY;

export function isExpired(link: { expiresAt: number | null }, now: number): boolean {
  return link.expiresAt !== null && link.expiresAt <= now;
}
