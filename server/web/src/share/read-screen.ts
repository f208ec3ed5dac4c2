import type { SharedCollection, SharedVideo, ShownVideo } from "@reelpass/shared/api";
import { RequestError } from "@reelpass/shared/http-client";
import type { ResultAt } from "@reelpass/shared/routes/calls";
import { canWatch } from "@reelpass/ui/player/open-video.ts";
import { ask, type ForwardedRequest } from "../server-url.ts";

// What a grant's page should show now: a video, or a collection's grid.

export type Replacement = Pick<ShownVideo, "videoId" | "version">;

export type Shown =
  /** With `replacement`, the link has moved on and this video may only be played to its end. */
  | { screen: "video"; video: SharedVideo; replacement?: Replacement }
  | { screen: "collection"; collection: SharedCollection };

/** Fetches one of the grant's resources. Returns undefined if the link does not show it. */
function find<Path extends "video" | "collection" | "replacement">(
  path: Path,
  token: string,
  videoId = "",
): Promise<ResultAt<"GET", `/grant/${Path}`> | undefined> {
  return (ask as ForwardedRequest)(
    "GET",
    `/grant/${path}${videoId && `?${new URLSearchParams({ videoId })}`}`,
    {
      token,
    },
  ).catch((error) =>
    error instanceof RequestError && error.status === 404 ? undefined : Promise.reject(error),
  );
}

/** The video that was on show, or asked for, is one that the link no longer shows. */
export interface Withdrawn {
  screen: "withdrawn";
  /** What the link opens on now, if anything. */
  instead?: Shown["screen"];
}

export function withdrawnFor(first: Shown | undefined): Withdrawn {
  return { screen: "withdrawn", instead: first?.screen };
}

async function readFirstScreen(token: string, isCollection: boolean): Promise<Shown | undefined> {
  const video = isCollection ? undefined : await find("video", token);
  if (video?.collectionTitle === null) {
    return { screen: "video", video };
  }
  const collection = await find("collection", token);
  return collection && { screen: "collection", collection };
}

/** Loads the screen for `wanted`, the current or requested video, or else the link's first screen. */
export async function readScreen(
  token: string,
  wanted: string | undefined,
  before: Shown | Withdrawn | undefined,
): Promise<Shown | Withdrawn> {
  if (!wanted) {
    return (await readFirstScreen(token, before?.screen === "collection")) ?? withdrawnFor(undefined);
  }
  const video = await find("video", token, wanted);
  if (video) {
    return { screen: "video", video };
  }
  const playing = before?.screen === "video" && before.video.videoId === wanted ? before.video : undefined;
  const replacement = playing && (await find("replacement", token, wanted));
  if (playing && replacement) {
    return canWatch(playing) || playing.embed
      ? { screen: "video", video: playing, replacement }
      : readScreen(token, replacement.videoId, undefined);
  }
  return withdrawnFor(await readFirstScreen(token, false));
}
