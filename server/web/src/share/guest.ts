import type { Verdict } from "@reelpass/shared/comments";
import { RequestError, type RequestOptions } from "@reelpass/shared/http-client";
import type { RouteCall } from "@reelpass/shared/routes/calls";
import pLimit from "p-limit";
import { useEffect, useState } from "react";
import { ask as askServer, type ForwardedRequest } from "../server-url.ts";
import { guestKey } from "./guest-key.ts";
import { pageWords } from "./messages/page-words.ts";
import { translateError } from "./translate-error.ts";

export type AskAsGuest = RouteCall<"/grant", [more?: RequestOptions]>;

/** Returns a request function that is bound to one grant and video, even after the link gets a newer version. */
export function guestRequests(grantToken: string, videoId: string, refresh: () => Promise<void>): AskAsGuest {
  return async (method: string, path: string, body?: unknown, more?: RequestOptions) => {
    const options = { ...more, token: grantToken, body, headers: { "reelpass-guest": guestKey() } };
    try {
      return await (askServer as ForwardedRequest)(
        method,
        `/grant${path}${path.includes("?") ? "&" : "?"}videoId=${videoId}`,
        options,
      );
    } catch (error) {
      if (error instanceof RequestError && error.status === 401) {
        await refresh();
        throw new RequestError(401, error.code, pageWords.errors.accessRanOut);
      }
      return translateError(path)(error);
    }
  };
}

export function useVerdict(ask: AskAsGuest) {
  const [answer, setAnswer] = useState<{ verdict: Verdict | null }>();
  // One request at a time, so that the last press is the one that stands, here and on the server.
  const [runQueued] = useState(() => pLimit(1));
  useEffect(() => {
    let isCurrent = true;
    function load(): void {
      if (isCurrent) {
        runQueued(() => ask("GET", "/verdict")).then(
          (loaded) => isCurrent && setAnswer(loaded),
          () => setTimeout(load, 3000),
        );
      }
    }
    load();
    return () => {
      isCurrent = false;
    };
  }, [ask, runQueued]);
  async function give(authorName: string, verdict: Verdict | null): Promise<void> {
    await runQueued(() => ask("PUT", "/verdict", { authorName, verdict }));
    setAnswer({ verdict });
  }
  return { verdict: answer?.verdict, give };
}
