// Carries the moment from one version's page to the next. It is not in the address, so a reload starts afresh.

import { routeHash } from "@reelpass/shared/library-route";
import { useEffect, useState } from "react";

export interface Moment {
  seconds: number;
  isPlaying: boolean;
}

let carried: { videoId: string; moment: Moment } | undefined;

/** Opens a video's page, at `moment` if one is given. */
export function openVideoPage(videoId: string, moment?: Moment): void {
  carried = moment && { videoId, moment };
  location.hash = routeHash({ page: "video", id: videoId });
}

/** The moment that this video's page was opened at, if it was opened from another version. */
export function useCarriedMoment(videoId: string): Moment | undefined {
  const [moment] = useState(carried?.videoId === videoId ? carried.moment : undefined);
  useEffect(() => {
    carried = undefined;
  }, []);
  return moment;
}
