// A comment's text holds a mention as a plain "@Name". The members' ids travel beside it, in `mentions`.

import { LIMITS } from "@reelpass/shared/limits";
import { normalisePhrase } from "@reelpass/shared/search";
import type { TeamMember } from "@reelpass/shared/team-members";

/** Scripts that put no space between words, or between a name and its honorific. */
const UNSPACED = /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{scx=Hangul}\p{scx=Thai}]/u;
const WORD_PART = /[\p{L}\p{M}\p{N}_]/u;

const continuesWord = (letter = "") => WORD_PART.test(letter) && !UNSPACED.test(letter);

/** The positions of each @ that is not part of an email address or a URL. A Japanese IME types the wide one. */
function findSigns(text: string): number[] {
  return [...text.matchAll(/[@＠]/g)]
    .map(({ index }) => index)
    .filter((index) => !continuesWord(text[index - 1]) && text[index - 1] !== "/");
}

export interface Mention {
  start: number;
  end: number;
  userId: string;
}

/** Finds each "@Name" in a text, ignoring case. The longest name wins, so "@Ana María" does not mention Ana. */
export function findMentions(text: string, members: readonly TeamMember[]): Mention[] {
  const longestFirst = members.toSorted((first, second) => second.name.length - first.name.length);
  const found: Mention[] = [];
  for (const start of findSigns(text)) {
    const typedFor = (name: string) => text.slice(start + 1, start + 1 + name.length);
    const member = longestFirst.find(
      ({ name }) =>
        typedFor(name).toLowerCase() === name.toLowerCase() && !continuesWord(text[start + 1 + name.length]),
    );
    if (member && start >= (found.at(-1)?.end ?? 0)) {
      found.push({ start, end: start + 1 + member.name.length, userId: member.userId });
    }
  }
  return found;
}

/** The ids to send with a text. Undefined where nobody can be mentioned, so that the field is left out. */
export function mentionsIn(text: string, members: readonly TeamMember[] | undefined): string[] | undefined {
  const ids = members && new Set(findMentions(text, members).map(({ userId }) => userId));
  return ids && [...ids].slice(0, LIMITS.commentMentions);
}

/** The members who match what is typed between an @ and the caret. Names that start with it come first. */
export function suggestMentions(text: string, caret: number, members: readonly TeamMember[]) {
  const start = findSigns(text.slice(0, caret)).at(-1);
  if (start === undefined || /^\s|\n/.test(text.slice(start + 1, caret))) {
    return undefined;
  }
  const typed = normalisePhrase(text.slice(start + 1, caret));
  const matches = members
    .map((member) => {
      const name = ` ${normalisePhrase(member.name).replaceAll("-", " ")}`;
      const place = name.indexOf(UNSPACED.test(typed) ? typed : ` ${typed.replaceAll("-", " ")}`);
      return { member, place };
    })
    .filter(({ place }) => place >= 0)
    .sort((first, second) => Math.sign(first.place) - Math.sign(second.place))
    .map(({ member }) => member);
  return matches.length > 0 ? { start, matches } : undefined;
}
