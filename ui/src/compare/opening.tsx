import { Button } from "../kit/button.tsx";
import { words } from "../messages/words.ts";

/** Stands in for the two versions while they load, or says why they did not. */
export function Opening({ failure }: { failure?: { problem: string; retry(): void } }) {
  return (
    <div className="review-placeholder">
      {failure ? (
        <div className="stack compare-problem">
          <p role="alert">{failure.problem}</p>
          <Button onClick={failure.retry}>{words.failure.retry}</Button>
        </div>
      ) : (
        <progress aria-label={words.versions.opening} />
      )}
    </div>
  );
}
