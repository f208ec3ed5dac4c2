import { isolated } from "@reelpass/shared/format";
import { traitsOf } from "@reelpass/shared/kinds";
import type { Card, CardEvent } from "../library/card.ts";
import { formatAgo } from "../workspace/format-ago.ts";

/** Describes the last thing that happened to a video, without repeating the status beside it. */
export function describeLastEvent(
  { video, lastEvent, stage, hasChangeRequest, openComments }: Card,
  now: number,
): string {
  const by = isolated(lastEvent.by);
  const { hasTime, hasPicture } = traitsOf(video.facts.media?.mediaKind);
  const words: Record<CardEvent["type"], string> = {
    added: "Added",
    shared: "Shared",
    watched: hasTime && hasPicture ? "Watched" : "Opened",
    comment: `${by} commented`,
    approved: stage === "approved" ? `by ${by}` : `${by} approved`,
    changesRequested: hasChangeRequest && openComments === 0 ? `by ${by}` : "Changes requested",
  };
  return `${words[lastEvent.type]} · ${formatAgo(lastEvent.at, now)}`;
}
