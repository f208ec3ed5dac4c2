import type { RequestError } from "@reelpass/shared/http-client";
import { RECEIVED_LIMITS } from "@reelpass/shared/received-limits";
import { localBytes, localNumber } from "@reelpass/ui/messages/formats.ts";
import { language } from "../messages/page-words.ts";
import { de } from "./messages/de.ts";
import { en } from "./messages/en.ts";
import { es } from "./messages/es.ts";
import { fr } from "./messages/fr.ts";
import { ja } from "./messages/ja.ts";
import { pt } from "./messages/pt.ts";

/** The words for sending files, in the page's language. They are few, so all six languages load with this folder. */
export const sendingWords = () => ({ en, de, fr, es, pt, ja })[language];

export function describeSendError(error: RequestError, maxFileBytes: number | undefined): string {
  const { errors } = sendingWords();
  const byCode: Record<string, string | undefined> = {
    unreadable: errors.unreadable,
    stopped: errors.stopped,
    emptyFile: errors.emptyFile,
    uploadsOff: errors.uploadsOff,
    overQuota: errors.overQuota,
    alreadyHandled: errors.alreadyHandled,
    tooLarge: maxFileBytes === undefined ? undefined : errors.tooLarge(localBytes(maxFileBytes)),
    overLimit: errors.overLimit(
      localNumber(RECEIVED_LIMITS.filesPerLink),
      localBytes(RECEIVED_LIMITS.bytesPerLink),
    ),
  };
  return byCode[error.code] ?? error.message;
}
