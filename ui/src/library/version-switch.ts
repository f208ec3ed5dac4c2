// Carries the moment from one version's page to the next. It is not in the address, so a reload starts afresh.

import { readSamePicture } from "@reelpass/client/store/same-picture.ts";
import type { Kind } from "@reelpass/shared/kinds";
import { routeHash } from "@reelpass/shared/library-route";
import { useEffect, useState } from "react";

export interface Moment {
  /** The kind that it was taken from. It means nothing in another. */
  kind?: Kind;
  /** In a document, the index of the page. */
  seconds: number;
  isPlaying: boolean;
}

let carried: { videoId: string; moment: Moment } | undefined;

/** Opens a video's page, at `moment` if one is given. */
export function openVideoPage(videoId: string, moment?: Moment): void {
  carried = moment && { videoId, moment };
  location.hash = routeHash({ page: "video", id: videoId });
}

/** Opens another version on the picture that this one shows at `moment`, or else at the same time. */
export async function openSamePicture(
  fromId: string,
  moment: Moment | undefined,
  toId: string,
): Promise<void> {
  // The start stays the start, so that a new opening is not skipped.
  const seconds = moment?.seconds ? await readSamePicture(fromId, moment.seconds, toId) : undefined;
  openVideoPage(toId, moment && { ...moment, seconds: seconds ?? moment.seconds });
}

/** The moment that this video's page was opened at, if it was opened from another version. */
export function useCarriedMoment(videoId: string): Moment | undefined {
  const [moment] = useState(carried?.videoId === videoId ? carried.moment : undefined);
  useEffect(() => {
    carried = undefined;
  }, []);
  return moment;
}
