import { readStill } from "@reelpass/client/store/read-still.ts";
import { useCallback, useEffect, useState } from "react";
import { useWorkspace } from "../workspace/workspace.ts";

/**
 * Returns a function that gives an image URL for a thread's frame. Each is fetched once, and freed on unmount. The
 * function changes with the connection, which makes the screens ask again for the frames that failed.
 */
export function useStills(): (thread: { id: string }) => Promise<string> {
  const isOnline = useWorkspace().team.connection === "online";
  const [urls] = useState(() => new Map<string, Promise<string>>());
  useEffect(
    () => () => {
      for (const url of urls.values()) {
        // A failure has already gone to whoever asked for the still.
        url.then(URL.revokeObjectURL, () => {});
      }
      urls.clear();
    },
    [urls],
  );
  return useCallback(
    ({ id }) => {
      const url =
        urls.get(id) ??
        readStill(id).then(URL.createObjectURL, (error) => {
          urls.delete(id);
          throw error;
        });
      urls.set(id, url);
      return url;
    },
    [urls, isOnline],
  );
}
