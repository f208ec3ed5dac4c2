import { isolated } from "@reelpass/shared/format";
import { englishOr } from "../../messages/formats.ts";
import { locale, words as pageWords } from "../../messages/words.ts";
import type { Ending, SessionView } from "../sync/session-view.ts";
import type { Person } from "./name-people.ts";
import { sessionWords } from "./session-words.ts";

export interface Status {
  text: string;
  isWarning?: boolean;
  /** The bar's one primary action. */
  action?: { type: "comeBack" | "takeOver"; label: string };
}

const MAX_NAMED = 3;

const ENDINGS = {
  left: "ended",
  ended: "ended",
  accessEnded: "revoked",
  notAllowed: "failed",
  full: "full",
  replaced: "failed",
  failed: "failed",
} as const satisfies Record<Ending["cause"], string>;

/** Only a member can be told this, so it is in English. */
const HIDDEN = "Guests cannot see this: their link does not show it";

/** Lists the first few names, and counts the rest. */
export function listNames(people: Person[]): string {
  const names = people.slice(0, MAX_NAMED).map(({ name }) => isolated(name));
  const list = new Intl.ListFormat(locale, { style: "narrow" }).format(names);
  return people.length > MAX_NAMED ? `${list} +${people.length - MAX_NAMED}` : list;
}

/** Says what the session is doing for this viewer. `hasPlayer` is false on a grid, and in Compare. */
export function describeSession(view: SessionView, people: Person[], hasPlayer: boolean): Status {
  const words = sessionWords();
  const { ending, connection, mode } = view;
  if (ending) {
    const key = ENDINGS[ending.cause];
    const text = key === "failed" && ending.reason ? englishOr(ending.reason, words.failed) : words[key];
    return { text, isWarning: key !== "ended" };
  }
  if (connection !== "open") {
    return connection === "connecting"
      ? { text: pageWords.together.joining }
      : { text: words.reconnecting, isWarning: true };
  }
  if (mode === "presenting") {
    const warning = hasPlayer ? view.isHiddenFromGuests && HIDDEN : words.away;
    return warning ? { text: warning, isWarning: true } : { text: words.presenting };
  }
  const presenter = people.find(({ id }) => id === view.presenterId);
  const name = isolated(presenter?.name);
  const back = { type: "comeBack", label: presenter ? words.backTo(name) : words.backToOthers } as const;
  if (!presenter) {
    const action = hasPlayer ? ({ type: "takeOver", label: words.goOn } as const) : back;
    return { text: words.noPresenter, isWarning: true, action };
  }
  if (mode !== "following") {
    return { text: words[mode], action: back };
  }
  if (view.needsClick) {
    return { text: words.blocked, action: { type: "comeBack", label: words.playAlong } };
  }
  if (view.isHiddenFromGuests) {
    return { text: HIDDEN, isWarning: true };
  }
  return { text: view.isElsewhere ? words.elsewhere(name) : words.following(name) };
}

/** Says who else is not with the presenter. Empty while all are. */
export function describeOthers({ selfId, connection }: SessionView, people: Person[]): string {
  const words = sessionWords();
  const others = connection === "open" ? people.filter(({ id }) => id !== selfId) : [];
  const buffering = others.filter(({ isBuffering, isAlone }) => isBuffering && !isAlone);
  const alone = others.filter(({ isAlone }) => isAlone);
  return [
    buffering.length > 0 && words.buffering(listNames(buffering)),
    alone.length > 0 && words.lookingAround(listNames(alone)),
  ]
    .filter(Boolean)
    .join(" · ");
}
