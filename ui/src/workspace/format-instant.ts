const THIS_YEAR = new Date().getFullYear();
const PARTS = { month: "short", day: "numeric", hour: "numeric", minute: "2-digit" } as const;
const withoutYear = new Intl.DateTimeFormat(undefined, PARTS);
const withYear = new Intl.DateTimeFormat(undefined, { ...PARTS, year: "numeric" });

/** Formats a date and time in the user's own time zone. */
export function formatInstant(instant: number): string {
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) {
    return "an unknown time";
  }
  return (date.getFullYear() === THIS_YEAR ? withoutYear : withYear).format(date);
}

/** The value of a datetime-local field. */
export function toLocalField(instant: number): string {
  const local = new Date(instant - new Date(instant).getTimezoneOffset() * 60_000);
  return local.getFullYear() <= 9999 ? local.toISOString().slice(0, 16) : "";
}
