// The instant popup starts a source's checks. The full popup takes them over, so the source is not read twice.

import type { TransferError } from "@reelpass/client/store/transfer-error.ts";

/** By source. */
export const earlyErrors = new WeakMap<object, Promise<TransferError | null>>();
export const earlyKeys = new WeakMap<object, Promise<string | undefined>>();

/** Returns a check that was started for this source, once only. */
export function takeEarly<Result>(checks: WeakMap<object, Result>, source: object): Result | undefined {
  const check = checks.get(source);
  checks.delete(source);
  return check;
}
