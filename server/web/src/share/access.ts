// Where this visitor stands with the link. It keeps asking the server, unless a socket is bringing the
// news, so that every screen gives way to the next by itself and playback stops when access ends.

import type { GrantResult, SharedVideo, ShareStatus } from "@reelpass/shared/api";
import type { GrantEnding } from "@reelpass/shared/grant-ending";
import { RequestError, refusalIn } from "@reelpass/shared/http-client";
import { recall, remember } from "@reelpass/ui/remember.ts";
import pLimit from "p-limit";
import { ask, lastPathSegment, onThisHost } from "../server-url.ts";
import type { LapseReason } from "./gate-words.ts";
import { guestKey } from "./guest-key.ts";
import type { Shown, Withdrawn } from "./read-screen.ts";
import { readScreen, withdrawnFor } from "./read-screen.ts";

const POLL_INTERVAL = 1500;

/** Why access that this browser had has ended. `isSudden` if that happened on the open page, perhaps in mid-sentence. */
export interface Lapse {
  reason: LapseReason;
  isSudden: boolean;
}

type AccessState =
  | { screen: "loading" | "unreachable" | "missing" | "closed" | "expired" | "grantEnded" | "ended" }
  | { screen: "email"; alsoPassword: boolean; wrong?: { what: "code" | "password" }; lapse?: Lapse }
  | { screen: "password"; wrongTries: number; lapse?: Lapse }
  | { screen: "waiting"; reason: "locked" | "rateLimited"; until: number }
  | ((Shown | Withdrawn) & { grantToken: string; token: string });

interface Proof {
  password?: string;
  email?: string;
  code?: string;
}

const videoInAddress = () => new URLSearchParams(location.search).get("v")?.slice(0, 100) || undefined;

/** A link that was only just made is usually ready within moments. One that has been closed for minutes can wait. */
function pollDelay(state: AccessState, quietPolls: number): number {
  const isWatching =
    state.screen === "collection" || (state.screen === "video" && state.video.status === "ready");
  const isAwaited =
    state.screen === "missing" || state.screen === "closed" || (state.screen === "video" && !isWatching);
  if (isAwaited && quietPolls < 10) {
    return POLL_INTERVAL / 4;
  }
  return isWatching || quietPolls < 200 ? POLL_INTERVAL : 10 * POLL_INTERVAL;
}

export function addressOf(videoId: string | undefined): string {
  return location.pathname + (videoId ? `?v=${videoId}` : "");
}

export function startAccess() {
  const handedGrant =
    lastPathSegment() === "watch" ? (new URLSearchParams(location.search).get("grant") ?? "") : null;
  let token = handedGrant === null ? lastPathSegment() : undefined;
  let state: AccessState = { screen: "loading" };
  let statusInPage = document.documentElement.dataset.status as ShareStatus | undefined;
  /** Once a video is on show the page stays with it, whatever versions come after. */
  let wanted = videoInAddress();
  let wrongTries = 0;
  let lapse: Lapse | undefined;
  let quietPolls = 0;
  let timer: ReturnType<typeof setTimeout>;
  let isListening = false;
  /** One step at a time, so that a slow poll cannot undo a password that has just been accepted. */
  const queue = pLimit(1);
  const inTurn = (step: () => Promise<AccessState> | AccessState) => queue(async () => show(await step()));
  const listeners = new Set<() => void>();

  function stayWith(shown: Shown | Withdrawn, grantToken: string, linkToken: string): AccessState {
    lapse = undefined;
    // A withdrawn video is still wanted, so that it comes back by itself if the sender restores it.
    if (shown.screen !== "withdrawn") {
      wanted = shown.screen === "video" ? shown.video.videoId : undefined;
    }
    if (videoInAddress() && videoInAddress() !== wanted) {
      // A moment in a video that the link no longer shows means nothing in another.
      history.replaceState(null, "", location.pathname);
    }
    return { ...shown, grantToken, token: linkToken };
  }

  async function watchWith(grantToken: string): Promise<AccessState | undefined> {
    try {
      const asked = wanted;
      const shown = await readScreen(grantToken, asked, "grantToken" in state ? state : undefined);
      if (asked !== wanted) {
        return watchWith(grantToken);
      }
      if (token === undefined) {
        if (shown.screen === "withdrawn") {
          // Only a video or a collection names the link, and its address is not known yet.
          return { ...shown, grantToken, token: "" };
        }
        const { shareUrl } = shown.screen === "video" ? shown.video : shown.collection;
        token = lastPathSegment(shareUrl);
        remember(`grant:${token}`, grantToken);
        const kept = new URLSearchParams(
          [...new URLSearchParams(location.search)].filter(([name]) => name === "t" || name === "v"),
        );
        history.replaceState(null, "", onThisHost(shareUrl) + (kept.size > 0 ? `?${kept}` : ""));
      }
      return stayWith(shown, grantToken, token);
    } catch (error) {
      if (error instanceof RequestError && error.status === 401) {
        return undefined;
      }
      throw error;
    }
  }

  async function askForGrant(proof: Proof = {}): Promise<AccessState> {
    const result = await ask<GrantResult>("POST", `/share/${token}/grants`, {
      body: { ...proof, withVideo: true, videoId: wanted },
      headers: { "reelpass-guest": guestKey() },
    }).catch(refusalIn);
    if (result.ok) {
      wrongTries = 0;
      remember(`grant:${token}`, result.grantToken);
      const { video, collection, grantToken } = result;
      const shown: Shown | undefined = video
        ? { screen: "video", video }
        : collection && { screen: "collection", collection };
      const isOther = wanted && wanted !== video?.videoId;
      return shown && token
        ? stayWith(isOther ? withdrawnFor(shown) : shown, grantToken, token)
        : { screen: "loading" };
    }
    if (result.retryAfterSeconds) {
      wrongTries = 0;
      const reason = result.reason === "rateLimited" ? "rateLimited" : "locked";
      return { screen: "waiting", reason, until: Date.now() + result.retryAfterSeconds * 1000 };
    }
    if (result.reason === "missing" || result.reason === "expired" || result.reason === "ended") {
      return { screen: result.reason };
    }
    if (state.screen === "email") {
      return { ...state, wrong: { what: result.reason === "wrongCode" ? "code" : "password" } };
    }
    if (result.reason === "wrongCode") {
      return { screen: "loading" };
    }
    wrongTries += proof.password ? 1 : 0;
    return { screen: "password", wrongTries, lapse };
  }

  async function check(): Promise<AccessState> {
    const held = token === undefined ? handedGrant : recall(`grant:${token}`);
    const watching = held && /^\w+$/.test(held) && (await watchWith(held));
    if (watching || token === undefined) {
      statusInPage = undefined;
      return watching || { screen: "grantEnded" };
    }
    if (recall(`grant:${token}`) === held) {
      remember(`grant:${token}`, null);
    }
    // The page's own status does not say whether an audience's link has a password too.
    const isInPage = !held && statusInPage && statusInPage !== "requiresEmail";
    const { status, alsoPassword = false } = isInPage
      ? { status: statusInPage }
      : await ask<{ status: ShareStatus; alsoPassword?: boolean }>("GET", `/share/${token}`);
    statusInPage = undefined;
    // Another tab may already have forgotten the grant that this one was using.
    const inUse = "grantToken" in state ? state.grantToken : undefined;
    const lost = inUse ?? held;
    if (status !== "ok" && lost && /^\w+$/.test(lost)) {
      lapse = { ...(await ask<GrantEnding>("GET", "/ended-grant", { token: lost })), isSudden: !!inUse };
    }
    if (status === "missing" || status === "expired") {
      lapse &&= { ...lapse, reason: lapse.reason ?? "linkClosed" };
      return { screen: lapse && status === "missing" ? "closed" : status };
    }
    if (lapse?.reason === "viewerEnded") {
      return { screen: "ended" };
    }
    if (state.screen === "ended" || (state.screen === "waiting" && state.until > Date.now())) {
      return state;
    }
    if (status === "requiresEmail") {
      return { ...(state.screen === "email" && state), screen: "email", alsoPassword, lapse };
    }
    if (status === "requiresPassword") {
      return { screen: "password", wrongTries, lapse };
    }
    // A grant counts a view, and a tab that nobody has looked at is not one.
    return document.hidden ? { screen: "loading" } : askForGrant();
  }

  function show(next: AccessState): void {
    quietPolls += 1;
    if (JSON.stringify(next) !== JSON.stringify(state)) {
      quietPolls = 0;
      state = next;
      for (const listener of listeners) {
        listener();
      }
    }
  }

  async function refresh(): Promise<void> {
    // Any other screen stays up through a failed request, and the next one follows by itself.
    await inTurn(check).catch(() => state.screen === "loading" && show({ screen: "unreachable" }));
    clearTimeout(timer);
    timer = setTimeout(() => isListening || refresh(), pollDelay(state, quietPolls));
  }

  document.addEventListener("visibilitychange", refresh);
  addEventListener("popstate", () => {
    wanted = videoInAddress();
    void refresh();
  });
  void refresh();

  return {
    refresh,
    /** Goes to one of the link's videos or, with none, to its first screen. */
    goTo(videoId?: string): void {
      wanted = videoId;
      // Back should not lead to a video that is gone.
      history[state.screen === "withdrawn" ? "replaceState" : "pushState"](null, "", addressOf(videoId));
      void refresh();
    },
    /** Takes what the socket says of the video, and stops asking until `stopListening`. */
    hear(grantToken: string, video: SharedVideo): void {
      isListening = true;
      void inTurn(() =>
        state.screen === "video" && state.grantToken === grantToken && state.video.videoId === video.videoId
          ? { ...state, video, replacement: undefined }
          : state,
      );
    },
    stopListening(): void {
      if (isListening) {
        isListening = false;
        void refresh();
      }
    },
    getState: () => state,
    submit: (proof: Proof) => inTurn(() => askForGrant(proof)),
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export type Access = ReturnType<typeof startAccess>;
