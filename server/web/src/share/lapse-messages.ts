// What the password and email screens say to someone who had access a moment ago.
import type { EndReason } from "@reelpass/shared/grant-ending";
import type { Notice } from "./messages/en.ts";
import { pageWords } from "./messages/page-words.ts";

/** Why access ended. Null if no reason is known, as when the grant has expired. */
export type LapseReason = EndReason | "linkClosed" | null;

type Notices = Partial<Record<NonNullable<LapseReason>, Notice>>;

export function passwordMessage(reason: LapseReason): Notice {
  const words = pageWords.lapse;
  const notices: Notices = {
    passwordChanged: words.passwordChanged,
    passwordAdded: words.passwordAdded,
    audienceRemoved: [words.passwordAgain, words.audienceChanged],
    linkClosed: [words.passwordAgain, words.reopened],
  };
  return (reason && notices[reason]) || [words.passwordAgain, words.ranOut];
}

export function emailMessage(reason: LapseReason): Notice {
  const words = pageWords.lapse;
  const notices: Notices = {
    passwordChanged: words.passwordChangedWithEmail,
    passwordAdded: words.passwordAddedWithEmail,
    audienceAdded: words.audienceAdded,
    takenOffAudience: words.takenOffAudience,
    linkClosed: [words.emailAgain, words.reopened],
  };
  return (reason && notices[reason]) || [words.emailAgain, words.ranOut];
}
