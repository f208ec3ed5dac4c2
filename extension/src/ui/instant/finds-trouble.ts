import type { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { earlyErrors, earlyKeys } from "../popup/early-checks.ts";
import type { PlainVideo } from "./only-plain-video.ts";

/** Runs the full popup's checks of a source. True if it cannot be copied, or is no longer the file with `contentKey`. */
export async function findsTrouble(
  { source }: PlainVideo,
  maxBytes: number,
  contentKey: string | undefined,
): Promise<boolean> {
  const loading = import("../../capture/check-source.ts");
  const error: Promise<TransferError | null> = loading.then(({ findSourceError }) =>
    findSourceError(source, maxBytes),
  );
  earlyErrors.set(source, error);
  if (!contentKey) {
    return (await error) !== null;
  }
  const key = loading.then(({ readContentKey }) => readContentKey(source, maxBytes));
  earlyKeys.set(source, key);
  return (await error) !== null || ((await key) ?? contentKey) !== contentKey;
}
