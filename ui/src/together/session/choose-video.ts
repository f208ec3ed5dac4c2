// Decides when a follower's page goes to the presenter's video, and when its viewer has walked off by themselves.

import type { Mode } from "../sync/session-view.ts";

export interface Route {
  /** The video on the page. Undefined on a page with none. */
  here: string | undefined;
  /** The videos that the page was sent to, the latest last. Any of them may still open. */
  sentTo: string[];
  mode: Mode;
}

export interface Situation {
  here: string | undefined;
  /** The presenter's video. Null while there is none that this viewer may see. */
  wanted: string | null;
  mode: Mode;
  /** The viewer is typing or has a dialog open, which another video would take from them. */
  isBusy: boolean;
}

export type Order = { type: "open"; videoId: string } | { type: "lookAround" };

export function chooseVideo(before: Route, { here, wanted, mode, isBusy }: Situation): [Route, Order?] {
  const settled = { here, sentTo: [], mode };
  if (mode === "presenting" || mode === "alone") {
    return [settled];
  }
  const hasMoved = here !== before.here;
  const sentAt = hasMoved && here !== undefined ? before.sentTo.indexOf(here) : -1;
  if (hasMoved && sentAt < 0 && here !== wanted && before.mode !== "alone") {
    return [settled, { type: "lookAround" }];
  }
  const sentTo = before.sentTo.slice(sentAt + 1);
  if (mode === "commenting" || wanted === null || wanted === (sentTo.at(-1) ?? here)) {
    return [{ ...settled, sentTo }];
  }
  // Someone who has just asked to follow means it.
  if (isBusy && before.mode !== "alone") {
    return [settled, { type: "lookAround" }];
  }
  return [
    { ...settled, sentTo: [...sentTo, wanted] },
    { type: "open", videoId: wanted },
  ];
}
