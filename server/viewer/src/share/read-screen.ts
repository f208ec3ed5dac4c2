import type { SharedCollection, SharedVideo, ShownVideo } from "@reelpass/shared/api";
import { RequestError } from "@reelpass/shared/http-client";
import { canWatch } from "@reelpass/ui/player/open-video.ts";
import { ask } from "../server-url.ts";

// What a grant's page should show now: a video, or a collection's grid.

export type Replacement = Pick<ShownVideo, "videoId" | "version">;

export type Shown =
  /** With `replacement`, the link has moved on and this video may only be played to its end. */
  | { screen: "video"; video: SharedVideo; replacement?: Replacement }
  | { screen: "collection"; collection: SharedCollection };

/** Undefined for what the link does not show. */
function find<Result>(path: string, token: string, videoId = ""): Promise<Result | undefined> {
  return ask<Result>("GET", `/grant/${path}${videoId && `?${new URLSearchParams({ videoId })}`}`, {
    token,
  }).catch((error) =>
    error instanceof RequestError && error.status === 404 ? undefined : Promise.reject(error),
  );
}

async function readCollection(token: string): Promise<Shown> {
  return {
    screen: "collection",
    collection: await ask<SharedCollection>("GET", "/grant/collection", { token }),
  };
}

/** `wanted` is the video on show or asked for. If the link no longer has it, this gives the link's first screen. */
export async function readScreen(
  token: string,
  wanted: string | undefined,
  before: Shown | undefined,
): Promise<Shown> {
  if (!wanted && before?.screen === "collection") {
    return readCollection(token);
  }
  const video = await find<SharedVideo>("video", token, wanted);
  if (video && (wanted || video.collectionTitle === null)) {
    return { screen: "video", video };
  }
  if (!wanted) {
    return readCollection(token);
  }
  const playing = before?.screen === "video" && before.video.videoId === wanted ? before.video : undefined;
  const replacement = playing && (await find<Replacement>("replacement", token, wanted));
  if (playing && replacement) {
    return canWatch(playing) || playing.embed
      ? { screen: "video", video: playing, replacement }
      : readScreen(token, replacement.videoId, undefined);
  }
  return readScreen(token, undefined, undefined);
}
