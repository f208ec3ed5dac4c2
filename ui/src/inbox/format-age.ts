import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";

const dayAndMonth = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short" });

/** Says briefly how long ago something was. Activity is kept for 90 days, so a date needs no year. */
export function formatAge(at: number, now: number): string {
  const age = now - at;
  if (age < HOUR) {
    return age < MINUTE ? "Just now" : `${Math.floor(age / MINUTE)} min ago`;
  }
  return age < DAY ? `${Math.floor(age / HOUR)} h ago` : dayAndMonth.format(at);
}
