// Words a failed request for a guest, in their language.
import type { RequestError } from "@reelpass/shared/http-client";
import { LIMITS } from "@reelpass/shared/limits";
import type { PageMessages } from "./messages/en.ts";

type Words = PageMessages["errors"];

function describeWait(words: Words, locale: string, seconds: number | undefined): string {
  const format = new Intl.RelativeTimeFormat(locale);
  const wait = seconds ?? 60;
  return words.tryAgain(
    wait > 90 ? format.format(Math.ceil(wait / 60), "minute") : format.format(wait, "second"),
  );
}

/**
 * Some codes have several causes. The request's `path` tells most of them apart. For the rest, the API's English
 * message names the field or the thing at fault.
 */
export function describeError(
  { code, status, message, retryAfterSeconds }: RequestError,
  path: string,
  words: Words,
  locale: string,
): string {
  const count = (number: number) => number.toLocaleString(locale);
  const isMail = path.includes("/subscription");
  const other = words.refused(`${status}: ${message.replace(/\.$/, "")}`);
  switch (code) {
    case "unreachable":
    case "notReelpass":
    case "unavailable":
    case "diskFull":
    case "tooLarge":
    case "idTaken":
    case "notWhole":
    case "noMail":
    case "wrongCode":
      return words[code];
    case "proxyLimit":
      return words.tooLarge;
    case "noGrant":
      return words.accessRanOut;
    case "forbidden":
      if (isMail) {
        return words.otherAddress;
      }
      return message.includes("your own") ? words.notYours : words.commentsClosed;
    case "notFound":
      if (path.startsWith("/unsubscribe")) {
        return words.noSubscription;
      }
      if (/comment|thread/.test(message)) {
        return words.commentGone;
      }
      return message.includes("video") ? words.videoGone : other;
    case "overLimit":
      if (isMail) {
        return words.tooManySubscribers(count(LIMITS.subscribersPerLink));
      }
      return path.includes("/verdict")
        ? words.tooManyVerdicts(count(LIMITS.verdictsPerLink))
        : words.tooManyComments(count(LIMITS.commentsPerLink));
    case "rateLimited": {
      const writing = message.includes("commenting") ? words.commentingTooFast : words.tooFast;
      const cause = message.includes("mail") ? words.tooMuchMail : writing;
      return `${cause} ${describeWait(words, locale, retryAfterSeconds)}`;
    }
    case "badInput": {
      const byField: Record<string, string> = {
        email: words.badEmail,
        code: words.wrongCode,
        text: words.badText(count(LIMITS.commentText)),
        authorName: words.badName(count(LIMITS.name)),
        drawing: words.badDrawing,
      };
      return byField[message.split(/[ .]/)[0] ?? ""] ?? other;
    }
    default:
      // A proxy's error page has no code.
      return status >= 500 ? `${words.unavailable} (${status})` : other;
  }
}
