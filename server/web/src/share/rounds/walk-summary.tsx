import { Button } from "@reelpass/ui/kit/button.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { useReview } from "@reelpass/ui/review/context/review-context.ts";
import { timeLabel } from "@reelpass/ui/review/rounds/places.ts";
import { pageWords } from "../messages/page-words.ts";
import type { Walking } from "./use-walk.ts";
import { tally, type Walk } from "./walk.ts";

const TAG_CLASSES = { good: "tag good", wrong: "tag bad", skipped: "tag" };
const OUTCOMES = ["wrong", "skipped", "good"] as const;

/** Counts the guest's answers. Shows nothing before the first. */
export function WalkTally({ walk }: { walk: Walk }) {
  const keys = tally(walk);
  return (
    keys.skipped.length < walk.order.length && (
      <p className="row wrap">
        {OUTCOMES.filter((outcome) => keys[outcome].length > 0).map((outcome) => (
          <span key={outcome} className={TAG_CLASSES[outcome]}>
            {pageWords.round.tally[outcome](keys[outcome].length)}{" "}
          </span>
        ))}
      </p>
    )
  );
}

function StepLinks({ keys, walking: { byKey, dispatch } }: { keys: string[]; walking: Walking }) {
  const { clock } = useReview();
  return keys.map((key) => {
    const thread = byKey.get(key);
    return (
      thread && (
        <Button key={key} className="quiet walk-link" onClick={() => dispatch({ type: "wentTo", key })}>
          <span className="walk-time">{timeLabel(thread, clock)}</span>{" "}
          <bdi className="clip">{thread.text}</bdi>
        </Button>
      )
    );
  });
}

/** Lists the comments by their answer, those that need attention first. Each leads back to its step. */
export function WalkSummary({ walking, showsAnswers }: { walking: Walking; showsAnswers: boolean }) {
  const keys = tally(walking.walk);
  if (!showsAnswers) {
    return (
      <div>
        <StepLinks keys={walking.walk.order} walking={walking} />
      </div>
    );
  }
  return OUTCOMES.filter((outcome) => keys[outcome].length > 0).map((outcome) => (
    <details key={outcome} className="walk-group" open={outcome !== "good"}>
      <summary className="row">
        <span className={TAG_CLASSES[outcome]}>{pageWords.round.tally[outcome](keys[outcome].length)}</span>
        <Icon name="down" />
      </summary>
      <StepLinks keys={keys[outcome]} walking={walking} />
    </details>
  ));
}
