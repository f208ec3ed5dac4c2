/** Parses `?t=`, which takes seconds (`83.5`), a clock time (`1:23`) or units (`1m23s`). */
export function parseMoment(text: string): number | undefined {
  const units = /^(?:(\d+)h)?(?:(\d+)m)?(?:(\d+(?:\.\d+)?)s?)?$/.exec(text)?.slice(1);
  const parts = (units ?? text.split(":")).map((part = "0") => Number(part));
  const seconds = parts.reduce((sum, part) => sum * 60 + part, 0);
  return seconds > 0 && Number.isFinite(seconds) ? seconds : undefined;
}
