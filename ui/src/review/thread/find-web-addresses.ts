import { LinkifyIt } from "linkify-it";

const linkify = new LinkifyIt({ fuzzyLink: true, fuzzyEmail: false });

/**
 * The library ends an address at a space, but Chinese and Japanese put none after their punctuation.
 * Invisible direction marks end one too, or it could read as another address than it is.
 */
const NEVER_IN_ADDRESS = /[、。，．：；！？（）「」『』【】《》〈〉“”„«»…،؟।\p{Bidi_Control}]/gu;
const CJK_BEFORE_ADDRESS = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}](?=https?:\/\/)/giu;

export interface WebAddress {
  start: number;
  end: number;
  url: string;
}

/** Finds URLs that start with http://, https:// or www. A bare name is skipped, since `cut.mov` is likelier a file. */
export function findWebAddresses(text: string): WebAddress[] {
  const blank = (found: string) => " ".repeat(found.length);
  const matches =
    linkify.match(text.replace(NEVER_IN_ADDRESS, blank).replace(CJK_BEFORE_ADDRESS, blank)) ?? [];
  return matches
    .filter(({ raw }) => /^(?:https?:\/\/|www\.)/i.test(raw))
    .map(({ index, raw, schema }) => {
      const address = raw.replace(/(?<![.,:;!?’])[.,:;!?’]+$/, "");
      return { start: index, end: index + address.length, url: schema ? address : `https://${address}` };
    });
}
