import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";

const weekday = new Intl.DateTimeFormat("en", { weekday: "long" });
const thisYear = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short" });
const otherYear = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

const midnightOf = (instant: number) => new Date(instant).setHours(0, 0, 0, 0);

/** Says how long ago something was, in as few words as a card or a row has room for. */
export function formatAgo(at: number, now: number): string {
  const days = Math.round((midnightOf(now) - midnightOf(at)) / DAY);
  if (Number.isNaN(days)) {
    return "at an unknown time";
  }
  if (now - at < HOUR) {
    return now - at < MINUTE ? "just now" : `${Math.floor((now - at) / MINUTE)} min ago`;
  }
  if (days < 2) {
    return days === 0 ? `${Math.floor((now - at) / HOUR)} h ago` : "yesterday";
  }
  const isThisYear = new Date(at).getFullYear() === new Date(now).getFullYear();
  return (days < 7 ? weekday : isThisYear ? thisYear : otherYear).format(at);
}
