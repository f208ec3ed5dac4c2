// What the library shows of one stack, worked out from its rows.

import type { Link, Video } from "@reelpass/client/store/database.ts";
import type { ReviewSummary } from "@reelpass/client/store/review-summaries.ts";
import { toLinkState, toVideoState } from "@reelpass/client/store/sharing.ts";
import { type ReviewStage, reviewStageOf } from "@reelpass/shared/review-stage";
import { openThreads } from "@reelpass/shared/rounds/earlier-threads";
import { SharingState } from "@reelpass/shared/sharing/sharing-state";
import { stackIdOf } from "@reelpass/shared/stacks";
import type { Group } from "./use-team-rows.ts";

export interface CardEvent {
  type: "added" | "shared" | "watched" | "comment" | "approved" | "changesRequested";
  at: number;
  by?: string;
}

export interface Card {
  /** The stack's id. */
  id: string;
  /** The newest version. */
  video: Video;
  versions: Video[];
  stage: ReviewStage;
  /** Those of earlier versions included. */
  openComments: number;
  hasChangeRequest: boolean;
  lastEvent: CardEvent;
  /** The link that Copy link gives. Never a collection's, which shows other videos too. */
  link?: Link;
  /** Whether it has any link of its own, open or not, or an open one through its collection. */
  wasShared: boolean;
  collectionTitle?: string;
  /** Whether every open link that shows it asks for a password or an email address. */
  isGuarded: boolean;
  /** Whether this device has deleted it for good, and the server has yet to confirm. */
  isEnding: boolean;
  /** When the first of its open links expires. */
  staleAt: number;
}

export interface CardSources {
  video: Video;
  stack: Group;
  collection?: Group;
  /** One for each version, in their order. */
  reviews?: (ReviewSummary | undefined)[];
}

export const isGuarded = ({ value }: Link) => Boolean(value.password || value.audience);

/** Finds the open links that show the newest version, and those of its own that do or soon will. */
function findLinks({ video, stack, collection }: CardSources, now: number) {
  const rows = [...stack.links, ...(collection?.links ?? [])].filter(
    ({ waiting }) => !waiting.includes("removal"),
  );
  if (rows.length === 0) {
    return { showing: [], own: [] };
  }
  const state = new SharingState({
    videos: stack.versions.map(toVideoState),
    placements: collection && [{ id: stackIdOf(video), collectionId: collection.video.id, position: 0 }],
  });
  const links = rows.map((row) => ({ row, shown: state.shownBy(toLinkState(row, video, now)) }));
  const own = links.filter(
    ({ row: { value }, shown }) =>
      !value.showsCollection && (value.versions === "pinned" ? shown.includes(video.id) : shown.length > 0),
  );
  return {
    showing: links.filter(({ shown }) => shown.includes(video.id)).map(({ row }) => row),
    own: own.map(({ row }) => row),
  };
}

function findLastEvent({ video, reviews = [] }: CardSources, own: Link[]): CardEvent {
  const events: CardEvent[] = [
    { type: "added", at: video.value.createdAt },
    ...own.map(({ value }): CardEvent => ({ type: "shared", at: value.createdAt })),
    ...own.map(({ facts }): CardEvent => ({ type: "watched", at: facts.views?.lastViewedAt ?? 0 })),
  ];
  for (const { at, authorName } of reviews.flatMap((review) => review?.lastComment ?? [])) {
    events.push({ type: "comment", at, by: authorName });
  }
  for (const { verdict, at, authorName } of reviews.at(-1)?.verdicts ?? []) {
    events.push({ type: verdict ?? "comment", at, by: authorName });
  }
  return events.reduce((last, event) => (event.at >= last.at ? event : last));
}

export function toCard(sources: CardSources, now: number): Card {
  const { video, stack, collection, reviews = [] } = sources;
  const review = reviews.at(-1);
  const { showing, own } = findLinks(sources, now);
  const count = (wanted: string) => review?.verdicts.filter(({ verdict }) => verdict === wanted).length ?? 0;
  const openComments = openThreads(
    stack.versions.map(({ id }, index) => ({
      videoId: id,
      version: index + 1,
      threads: reviews[index]?.threads ?? [],
    })),
  ).length;
  const changeRequests = count("changesRequested");
  const hasOpenLink = showing.length > 0;
  return {
    id: stackIdOf(video),
    video,
    versions: stack.versions,
    stage: reviewStageOf({ approvals: count("approved"), changeRequests, openComments, hasOpenLink }),
    openComments,
    hasChangeRequest: changeRequests > 0,
    lastEvent: findLastEvent(sources, own),
    link: own.toSorted((first, second) => second.value.createdAt - first.value.createdAt)[0],
    wasShared: hasOpenLink || stack.links.length > 0,
    collectionTitle: collection?.video.value.title,
    isGuarded: hasOpenLink && showing.every(isGuarded),
    isEnding: stack.versions.every(({ waiting }) => waiting.includes("removal")),
    staleAt: [...showing, ...own].reduce(
      (first, { value }) => Math.min(first, value.expiresAt ?? first),
      Number.POSITIVE_INFINITY,
    ),
  };
}

/** A stack's rows are replaced when they change, so a card holds while its sources are the same objects. */
const cache = new WeakMap<Group, Pick<CardSources, "collection" | "reviews"> & { card: Card }>();

/** Returns the same card as last time, unless its sources have changed or one of its links has expired. */
export function cachedCard(sources: CardSources, now: number): Card {
  const { stack, collection, reviews } = sources;
  const known = cache.get(stack);
  const hasSameReviews = stack.versions.every((_, index) => known?.reviews?.[index] === reviews?.[index]);
  if (known && known.collection === collection && hasSameReviews && now < known.card.staleAt) {
    return known.card;
  }
  const card = toCard(sources, now);
  cache.set(stack, { collection, reviews, card });
  return card;
}
