/** The outcome of one check. The text of a warning or a failure says what to change. */
export interface Finding {
  status: "ok" | "warning" | "failed" | "skipped";
  text: string;
}

const findingOf =
  (status: Finding["status"]) =>
  (text: string): Finding => ({ status, text });

export const ok = findingOf("ok");
export const warning = findingOf("warning");
export const failed = findingOf("failed");
export const skipped = findingOf("skipped");

/** Returns the first line of the innermost cause, since `fetch` itself says only "fetch failed". */
export function causeOf(error: unknown): string {
  const { cause, message, code } = error as NodeJS.ErrnoException;
  return cause instanceof Error ? causeOf(cause) : (String(message || code).split("\n")[0] ?? "");
}
