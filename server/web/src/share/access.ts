// Polls the server about this visitor's access, unless a socket is pushing the changes, and reports each answer to
// access-state.ts. So every screen gives way to the next by itself, and playback stops when access ends.

import type { SharedVideo, ShareStatus } from "@reelpass/shared/api";
import { RequestError, refusalIn } from "@reelpass/shared/http-client";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { ask, lastPathSegment, onThisHost } from "../server-url.ts";
import { type AccessEvent, initialAccessState, isBlocked, pollDelay, reduceAccess } from "./access-state.ts";
import { guestKey } from "./guest-key.ts";
import { readScreen, type Shown, withdrawnFor } from "./read-screen.ts";

interface Credentials {
  password?: string;
  email?: string;
  code?: string;
}

const videoInAddress = () => new URLSearchParams(location.search).get("v")?.slice(0, 100) || undefined;

export function addressOf(videoId: string | undefined): string {
  return location.pathname + (videoId ? `?v=${videoId}` : "");
}

export function startAccess() {
  const handedGrant =
    lastPathSegment() === "watch" ? (new URLSearchParams(location.search).get("grant") ?? "") : null;
  let token = handedGrant === null ? lastPathSegment() : undefined;
  let state = initialAccessState(videoInAddress());
  /** The status that the server put in the HTML, which saves the first request. */
  let statusInPage = document.documentElement.dataset.status as ShareStatus | undefined;
  let timer: ReturnType<typeof setTimeout>;
  let queue = Promise.resolve();
  const listeners = new Set<() => void>();
  const grantedView = () => ("grantToken" in state.view ? state.view : undefined);

  function dispatch(event: AccessEvent): void {
    const { view } = state;
    state = reduceAccess(state, event, Date.now());
    if (event.type === "granted" && videoInAddress() && videoInAddress() !== state.targetVideoId) {
      // A moment in a video that the link no longer shows means nothing in another.
      history.replaceState(null, "", location.pathname);
    }
    if (state.view !== view) {
      for (const listener of listeners) {
        listener();
      }
    }
  }

  /**
   * Runs one step at a time, so that a slow poll cannot undo a password that has just been accepted.
   * `p-limit` would add 8% to the page's inline script.
   */
  function enqueue(step: () => Promise<AccessEvent> | AccessEvent): Promise<void> {
    const done = queue.then(step).then(dispatch);
    // The caller handles a failure, and the next step runs regardless.
    queue = done.catch(() => undefined);
    return done;
  }

  /** Returns undefined if the grant is no longer valid. */
  async function openWithGrant(grantToken: string): Promise<AccessEvent | undefined> {
    try {
      const { targetVideoId } = state;
      const shown = await readScreen(grantToken, targetVideoId, grantedView());
      if (targetVideoId !== state.targetVideoId) {
        return openWithGrant(grantToken);
      }
      // A handed grant comes without its link's address, which only a video or a collection gives.
      if (token === undefined && shown.screen !== "withdrawn") {
        const { shareUrl } = shown.screen === "video" ? shown.video : shown.collection;
        token = lastPathSegment(shareUrl);
        remember(`grant:${token}`, grantToken);
        const kept = new URLSearchParams(
          [...new URLSearchParams(location.search)].filter(([name]) => name === "t" || name === "v"),
        );
        history.replaceState(null, "", onThisHost(shareUrl) + (kept.size > 0 ? `?${kept}` : ""));
      }
      return { type: "granted", view: { ...shown, grantToken, token: token ?? "" } };
    } catch (error) {
      if (error instanceof RequestError && error.status === 401) {
        return undefined;
      }
      throw error;
    }
  }

  async function requestGrant(credentials: Credentials = {}): Promise<AccessEvent> {
    const result = await ask("POST", `/share/${token}/grants`, {
      body: { ...credentials, withVideo: true, videoId: state.targetVideoId },
      headers: { "reelpass-guest": guestKey() },
    }).catch(refusalIn);
    if (!result.ok) {
      return { type: "refused", refusal: result, sentPassword: !!credentials.password };
    }
    const { video, collection, grantToken } = result;
    remember(`grant:${token}`, grantToken);
    const shown: Shown | undefined = video
      ? { screen: "video", video }
      : collection && { screen: "collection", collection };
    const isOther = state.targetVideoId && state.targetVideoId !== video?.videoId;
    return shown && token
      ? { type: "granted", view: { ...(isOther ? withdrawnFor(shown) : shown), grantToken, token } }
      : { type: "loading" };
  }

  async function poll(): Promise<AccessEvent> {
    const held = token === undefined ? handedGrant : recall(`grant:${token}`);
    const granted = held && /^\w+$/.test(held) && (await openWithGrant(held));
    if (granted || token === undefined) {
      statusInPage = undefined;
      return granted || { type: "grantEnded" };
    }
    if (recall(`grant:${token}`) === held) {
      remember(`grant:${token}`, null);
    }
    // The page's own status does not say whether an audience's link has a password too.
    const known = !held && statusInPage !== "requiresEmail" && statusInPage;
    const { status, alsoPassword = false } = known ? { status: known } : await ask("GET", `/share/${token}`);
    statusInPage = undefined;
    // Another tab may already have forgotten the grant that this one was using.
    const inUse = grantedView()?.grantToken;
    const lost = inUse ?? held;
    if (status !== "ok" && lost && /^\w+$/.test(lost)) {
      const ending = await ask("GET", "/ended-grant", { token: lost });
      dispatch({ type: "lapsed", lapse: { ...ending, isSudden: !!inUse } });
    }
    // A grant counts a view, and a tab that nobody has looked at is not one.
    return status === "ok" && !document.hidden && !isBlocked(state, Date.now())
      ? requestGrant()
      : { type: "status", status, alsoPassword };
  }

  async function refresh(): Promise<void> {
    await enqueue(poll).catch(() => dispatch({ type: "unreachable" }));
    clearTimeout(timer);
    timer = setTimeout(() => state.hasSocket || refresh(), pollDelay(state));
  }

  function navigate(videoId: string | undefined): void {
    dispatch({ type: "navigated", videoId });
    void refresh();
  }

  document.addEventListener("visibilitychange", refresh);
  addEventListener("popstate", () => navigate(videoInAddress()));
  void refresh();

  return {
    refresh,
    /** Goes to one of the link's videos or, with none, to its first screen. */
    goTo(videoId?: string): void {
      // Back should not lead to a video that is gone.
      history[state.view.screen === "withdrawn" ? "replaceState" : "pushState"](null, "", addressOf(videoId));
      navigate(videoId);
    },
    /** Applies a video that the socket pushed, and stops polling until `resumePolling`. */
    applyPush(grantToken: string, video: SharedVideo): void {
      dispatch({ type: "socket", isOpen: true });
      void enqueue(() => ({ type: "pushed", grantToken, video }));
    },
    resumePolling(): void {
      if (state.hasSocket) {
        dispatch({ type: "socket", isOpen: false });
        void refresh();
      }
    },
    getState: () => state.view,
    submit: (credentials: Credentials) => enqueue(() => requestGrant(credentials)),
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export type Access = ReturnType<typeof startAccess>;
