// Which screen a visitor sees, given what the server has said about the link. access.ts makes the requests.

import type { GrantResult, SharedVideo, ShareStatus } from "@reelpass/shared/api";
import type { LapseReason } from "./lapse-messages.ts";
import type { Shown, Withdrawn } from "./read-screen.ts";

const POLL_INTERVAL = 1500;

/** Why access that this browser had has ended. `isSudden` if that happened on the open page, perhaps in mid-sentence. */
export interface Lapse {
  reason: LapseReason;
  isSudden: boolean;
}

type GrantedView = (Shown | Withdrawn) & { grantToken: string; token: string };

type View =
  | { screen: "loading" | "unreachable" | "missing" | "closed" | "expired" | "grantEnded" | "ended" }
  | { screen: "email"; alsoPassword: boolean; wrong?: { what: "code" | "password" }; lapse?: Lapse }
  | { screen: "password"; wrongTries: number; lapse?: Lapse }
  | { screen: "waiting"; reason: "locked" | "rateLimited"; until: number }
  | GrantedView;

export interface AccessState {
  /** Keeps its identity for as long as its content is unchanged. */
  view: View;
  /** Once a video is on show the page stays with it, whatever versions come after. */
  targetVideoId?: string;
  wrongTries: number;
  lapse?: Lapse;
  unchangedPolls: number;
  /** While a socket pushes the changes, the page does not poll. */
  hasSocket?: boolean;
}

export type AccessEvent =
  | { type: "granted"; view: GrantedView }
  | { type: "refused"; refusal: Extract<GrantResult, { ok: false }>; sentPassword: boolean }
  | { type: "status"; status: ShareStatus; alsoPassword: boolean }
  | { type: "lapsed"; lapse: Lapse }
  | { type: "pushed"; grantToken: string; video: SharedVideo }
  | { type: "navigated"; videoId?: string }
  | { type: "socket"; isOpen: boolean }
  | { type: "loading" | "grantEnded" | "unreachable" };

export function initialAccessState(targetVideoId?: string): AccessState {
  return { view: { screen: "loading" }, targetVideoId, wrongTries: 0, unchangedPolls: 0 };
}

/** Returns the polling interval: short for a new link, usually ready in moments, and long for one closed for minutes. */
export function pollDelay({ view, unchangedPolls }: AccessState): number {
  const isWatching =
    view.screen === "collection" || (view.screen === "video" && view.video.status === "ready");
  const isAwaited =
    view.screen === "missing" || view.screen === "closed" || (view.screen === "video" && !isWatching);
  if (isAwaited && unchangedPolls < 10) {
    return POLL_INTERVAL / 4;
  }
  return isWatching || unchangedPolls < 200 ? POLL_INTERVAL : 10 * POLL_INTERVAL;
}

/** Whether the visitor must not ask for a grant: the sender has ended their access, or they must wait. */
export function isBlocked({ view, lapse }: AccessState, now: number): boolean {
  return (
    lapse?.reason === "viewerEnded" ||
    view.screen === "ended" ||
    (view.screen === "waiting" && view.until > now)
  );
}

function show(state: AccessState, view: View): AccessState {
  return JSON.stringify(view) === JSON.stringify(state.view)
    ? { ...state, unchangedPolls: state.unchangedPolls + 1 }
    : { ...state, view, unchangedPolls: 0 };
}

export function reduceAccess(state: AccessState, event: AccessEvent, now: number): AccessState {
  const { view, lapse } = state;
  switch (event.type) {
    case "granted": {
      const next = event.view;
      const shownId = next.screen === "video" ? next.video.videoId : undefined;
      // A withdrawn video stays the target, so that it comes back by itself if the sender restores it.
      const targetVideoId = next.screen === "withdrawn" ? state.targetVideoId : shownId;
      return show({ ...state, targetVideoId, wrongTries: 0, lapse: undefined }, next);
    }
    case "refused": {
      const { reason, retryAfterSeconds } = event.refusal;
      if (retryAfterSeconds) {
        const until = now + retryAfterSeconds * 1000;
        return show(
          { ...state, wrongTries: 0 },
          { screen: "waiting", reason: reason === "rateLimited" ? reason : "locked", until },
        );
      }
      if (reason === "missing" || reason === "expired" || reason === "ended") {
        return show(state, { screen: reason });
      }
      if (view.screen === "email") {
        return show(state, { ...view, wrong: { what: reason === "wrongCode" ? "code" : "password" } });
      }
      if (reason === "wrongCode") {
        return show(state, { screen: "loading" });
      }
      const wrongTries = state.wrongTries + (event.sentPassword ? 1 : 0);
      return show({ ...state, wrongTries }, { screen: "password", wrongTries, lapse });
    }
    case "status": {
      const { status, alsoPassword } = event;
      if (status === "missing" || status === "expired") {
        const closed: Lapse | undefined = lapse && { ...lapse, reason: lapse.reason ?? "linkClosed" };
        return show(
          { ...state, lapse: closed },
          { screen: lapse && status === "missing" ? "closed" : status },
        );
      }
      if (isBlocked(state, now)) {
        return show(state, lapse?.reason === "viewerEnded" ? { screen: "ended" } : view);
      }
      if (status === "requiresEmail") {
        return show(state, { ...(view.screen === "email" && view), screen: "email", alsoPassword, lapse });
      }
      return show(
        state,
        status === "ok" ? { screen: "loading" } : { screen: "password", wrongTries: state.wrongTries, lapse },
      );
    }
    case "lapsed":
      return { ...state, lapse: event.lapse };
    case "pushed": {
      const { grantToken, video } = event;
      const isOnShow =
        view.screen === "video" && view.grantToken === grantToken && view.video.videoId === video.videoId;
      return show(state, isOnShow ? { ...view, video, replacement: undefined } : view);
    }
    case "navigated":
      return { ...state, targetVideoId: event.videoId };
    case "socket":
      return { ...state, hasSocket: event.isOpen };
    case "unreachable":
      // Any other screen stays up through a failed request, and the next poll follows by itself.
      return view.screen === "loading" ? show(state, { screen: "unreachable" }) : state;
    default:
      return show(state, { screen: event.type });
  }
}
