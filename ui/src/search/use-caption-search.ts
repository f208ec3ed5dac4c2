import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import type { RequestError } from "@reelpass/shared/http-client";
import { tokenIn } from "@reelpass/shared/paths";
import type { CaptionMatch } from "@reelpass/shared/routes/comments";
import { useEffect, useState } from "react";
import { useWorkspace } from "../workspace/workspace.ts";

/** The pause in typing after which the server is asked, in milliseconds. */
const TYPING_PAUSE = 200;
const OFFLINE = "You're offline, so captions were not searched. These results are from this device.";

interface Progress {
  query: string;
  matches: CaptionMatch[];
  /** Undefined before the first page, and null after the last. */
  cursor?: string | null;
  problem?: string;
}

/** Asks the server for pages of matching captions, until there are `count` or none remain. */
export function useCaptionSearch(typed: string, count: number) {
  const { session, team } = useWorkspace();
  const query = tokenIn(typed) ? "" : typed.trim();
  const [stored, setStored] = useState<Progress>();
  const isOnline = team.connection === "online";
  const isSupported = serverSupports(session, "search");
  const { matches = [], cursor, problem } = stored?.query === query ? stored : {};
  const isLoading = query !== "" && isSupported && !problem && cursor !== null && matches.length < count;

  useEffect(() => {
    if (isOnline) {
      setStored((before) => (before?.problem ? { ...before, problem: undefined } : before));
    }
  }, [isOnline]);

  useEffect(() => {
    if (!isLoading) {
      return;
    }
    let isWanted = true;
    async function readPage(): Promise<void> {
      const wanted = encodeURIComponent(query.replace(/\p{Cs}/gu, ""));
      const page = await askServer(
        "GET",
        `/teams/${team.id}/captions?q=${wanted}&cursor=${cursor ?? ""}`,
      ).then(
        (answer) => ({ matches: answer.matches, cursor: answer.nextCursor }),
        ({ code, message }: RequestError) => ({
          matches: [],
          cursor,
          problem: code === "unreachable" ? OFFLINE : `Captions could not be searched. ${message}`,
        }),
      );
      if (isWanted) {
        setStored((before) => ({
          ...page,
          query,
          matches: [...(cursor && before ? before.matches : []), ...page.matches],
        }));
      }
    }
    const timer = setTimeout(readPage, cursor ? 0 : TYPING_PAUSE);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [isLoading, query, cursor, team.id]);

  const missing = isSupported ? problem : "Captions were not searched: the server needs an update for that.";
  return {
    matches: stored?.query === query ? stored.matches : undefined,
    isLoading,
    missing: query ? missing : undefined,
  };
}
