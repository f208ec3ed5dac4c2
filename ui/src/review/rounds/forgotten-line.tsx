import { Button } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import type { ShownComment } from "../context/review-context.ts";
import { countForgotten, describeForgotten } from "./places.ts";

/** Tells a member how many open comments the edit may have missed, and offers to list them. */
export function ForgottenLine({ threads, onShow }: { threads: ShownComment[]; onShow(): void }) {
  const count = countForgotten(threads);
  return (
    count > 0 && (
      <Button className="quiet forgotten" onClick={onShow}>
        <span className="grow">{describeForgotten(count)}</span>
        <Icon name="next" />
      </Button>
    )
  );
}
