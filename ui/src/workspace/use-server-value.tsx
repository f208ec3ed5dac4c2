import { askServer } from "@reelpass/client/store/session.ts";
import type { RequestError } from "@reelpass/shared/http-client";
import type { KnownPath, ResultAt } from "@reelpass/shared/routes/calls";
import { SECOND } from "@reelpass/shared/time";
import { useCallback, useEffect, useRef, useState } from "react";
import { Button } from "../kit/button.tsx";
import { explainFailure } from "./waiting-for.ts";

const RETRY_INTERVAL = 3 * SECOND;

/**
 * Loads a value again whenever `key` changes, and not at all without one. A failure that may pass is retried by
 * itself. `placeholder` stands in for the value while it loads or cannot be had.
 */
export function useLoaded<Value>(key: string | undefined, load: (key: string) => Promise<Value>) {
  const [state, setState] = useState<{ key: string; value?: Value; error?: RequestError }>();
  const latest = useRef(0);
  const reload = useCallback(async () => {
    const turn = ++latest.current;
    if (key !== undefined) {
      const outcome = await load(key).then(
        (value) => ({ value, error: undefined }),
        (error: RequestError) => ({ error }),
      );
      if (turn === latest.current) {
        setState((before) => ({ ...(before?.key === key && before), key, ...outcome }));
      }
    }
  }, [key]);
  useEffect(() => void reload(), [reload]);

  const { value, error } = state && state.key === key ? state : {};
  useEffect(() => {
    const timer = error && explainFailure(error).isRetryable ? setTimeout(reload, RETRY_INTERVAL) : undefined;
    return () => clearTimeout(timer);
  }, [error, reload]);

  const placeholder = error ? (
    <div className="notice row">
      <p className="grow">{explainFailure(error).message}</p>
      <Button onClick={reload}>Try again</Button>
    </div>
  ) : (
    key !== undefined && value === undefined && <progress aria-label="Loading" />
  );
  return { value, error, placeholder, reload };
}

/** Loads a value from a GET route, with a placeholder and retries. */
export function useServerValue<Path extends string>(path: KnownPath<"GET", Path> | undefined) {
  // The signature has checked the path, which the type checker cannot follow through a generic call.
  const get = askServer as (method: "GET", path: string) => Promise<ResultAt<"GET", Path>>;
  return useLoaded(path, (current) => get("GET", current));
}

export function useServerList<Path extends string>(path: KnownPath<"GET", Path>) {
  const { value, ...rest } = useServerValue<Path>(path);
  return { items: value ?? [], ...rest };
}
