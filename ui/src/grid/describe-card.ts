import { isolated } from "@reelpass/shared/format";
import { DAY, HOUR, MINUTE } from "@reelpass/shared/time";
import type { Card, CardEvent } from "../library/card.ts";

const weekday = new Intl.DateTimeFormat("en", { weekday: "long" });
const thisYear = new Intl.DateTimeFormat(undefined, { day: "numeric", month: "short" });
const otherYear = new Intl.DateTimeFormat(undefined, { dateStyle: "medium" });

const midnightOf = (instant: number) => new Date(instant).setHours(0, 0, 0, 0);

/** Says how long ago something was, in as few words as a card has room for. */
export function formatAgo(at: number, now: number): string {
  const days = Math.round((midnightOf(now) - midnightOf(at)) / DAY);
  if (Number.isNaN(days)) {
    return "at an unknown time";
  }
  if (now - at < HOUR) {
    return now - at < MINUTE ? "just now" : `${Math.floor((now - at) / MINUTE)} min ago`;
  }
  if (days < 2) {
    return days === 0 ? `${Math.floor((now - at) / HOUR)} h ago` : "yesterday";
  }
  const isThisYear = new Date(at).getFullYear() === new Date(now).getFullYear();
  return (days < 7 ? weekday : isThisYear ? thisYear : otherYear).format(at);
}

/** Describes the last thing that happened to a video, without repeating the status beside it. */
export function describeLastEvent(
  { lastEvent, stage, hasChangeRequest, openComments }: Card,
  now: number,
): string {
  const by = isolated(lastEvent.by);
  const words: Record<CardEvent["type"], string> = {
    added: "Added",
    shared: "Shared",
    watched: "Watched",
    comment: `${by} commented`,
    approved: stage === "approved" ? `by ${by}` : `${by} approved`,
    changesRequested: hasChangeRequest && openComments === 0 ? `by ${by}` : "Changes requested",
  };
  return `${words[lastEvent.type]} · ${formatAgo(lastEvent.at, now)}`;
}
