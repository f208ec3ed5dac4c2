import { askServer } from "@reelpass/client/store/session.ts";
import { useCallback, useEffect, useState } from "react";

/** Something that only the server has. `placeholder` stands in for it while it loads or cannot be had. */
export function useServerValue<Value>(path: string) {
  const [value, setValue] = useState<Value>();
  const [problem, setProblem] = useState<string>();
  const reload = useCallback(
    () =>
      askServer<Value>("GET", path).then(
        (answer) => {
          setValue(answer);
          setProblem(undefined);
        },
        (error: Error) => setProblem(error.message),
      ),
    [path],
  );
  useEffect(() => void reload(), [reload]);

  const placeholder = problem ? (
    <div className="notice row">
      <p className="grow">This needs a connection. {problem}</p>
      <button type="button" onClick={reload}>
        Try again
      </button>
    </div>
  ) : (
    value === undefined && <progress aria-label="Loading" />
  );
  return { value, placeholder, reload };
}

export function useServerList<Item>(path: string) {
  const { value, ...rest } = useServerValue<Item[]>(path);
  return { items: value ?? [], ...rest };
}
