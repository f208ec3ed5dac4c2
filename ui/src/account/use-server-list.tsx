import { askServer } from "@reelpass/client/store/session.ts";
import { useCallback, useEffect, useState } from "react";

/** A list that only the server has. `placeholder` stands in for it while it loads or cannot be had. */
export function useServerList<Item>(path: string) {
  const [items, setItems] = useState<Item[]>();
  const [problem, setProblem] = useState<string>();
  const reload = useCallback(
    () =>
      askServer<Item[]>("GET", path).then(
        (list) => {
          setItems(list);
          setProblem(undefined);
        },
        (error: Error) => setProblem(error.message),
      ),
    [path],
  );
  useEffect(() => void reload(), [reload]);

  const placeholder = problem ? (
    <div className="notice row">
      <p className="grow">This list needs a connection. {problem}</p>
      <button type="button" onClick={reload}>
        Try again
      </button>
    </div>
  ) : (
    !items && <progress aria-label="Loading" />
  );
  return { items: items ?? [], placeholder, reload };
}
