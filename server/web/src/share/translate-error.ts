import { RequestError } from "@reelpass/shared/http-client";
import { locale } from "@reelpass/ui/messages/words.ts";
import { describeError } from "./describe-error.ts";
import { pageWords } from "./messages/page-words.ts";

/** Makes a `catch` handler that throws the failure of a request to `path` again, in the guest's language. */
export function translateError(path: string): (error: unknown) => never {
  return (error) => {
    if (error instanceof RequestError) {
      error.message = describeError(error, path, pageWords.errors, locale);
    }
    throw error;
  };
}
