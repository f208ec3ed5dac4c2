// The walk-through of a guest's earlier comments, as a pure reducer.
//
// - Threads are known by `keyOf`, and keep the order that they had at the start, whatever places arrive later.
// - A step takes no answer until it has settled, so the second half of a double tap never answers the next comment.
import type { Comment } from "@reelpass/shared/comments";

export type Answer = "good" | "wrong";

export interface Walk {
  order: string[];
  answers: Record<string, Answer>;
  /** An index into `order`. One past its end is the summary. */
  at: number;
  isOpen: boolean;
  /** `writing` asks what is still wrong. `settling` comes before `asking`, and `opening` before `writing`. */
  phase: "settling" | "asking" | "opening" | "writing";
  /** The guest has turned the offer down, or finished their review. */
  isDismissed: boolean;
}

export type WalkEvent =
  /** Starts or resumes. Keys that are not in the walk yet join its end. */
  | { type: "started"; keys: string[] }
  | { type: "answered"; key: string; answer: Answer }
  | { type: "wentTo" | "cancelled"; key: string }
  /** Lists the earlier threads that there are now, and those that stand as accepted: the list has ticks too. */
  | { type: "threadsChanged"; keys: string[]; accepted: string[] }
  | { type: "settled" | "objected" | "wentBack" | "skipped" | "left" | "dismissed" };

export const NEW_WALK: Walk = {
  order: [],
  answers: {},
  at: 0,
  isOpen: false,
  phase: "settling",
  isDismissed: false,
};

/** Identifies a thread, and stays the same when a copy takes its place. */
export const keyOf = ({ id, copiedFrom }: Pick<Comment, "id" | "copiedFrom">) => copiedFrom?.commentId ?? id;

export const isSettled = ({ phase }: Walk) => phase === "asking" || phase === "writing";
export const isWriting = ({ phase }: Walk) => phase === "opening" || phase === "writing";

export function tally({ order, answers }: Walk): Record<Answer | "skipped", string[]> {
  const withAnswer = (answer?: Answer) => order.filter((key) => answers[key] === answer);
  return { good: withAnswer("good"), wrong: withAnswer("wrong"), skipped: withAnswer(undefined) };
}

function goTo(walk: Walk, at: number): Walk {
  return at < 0 || at > walk.order.length ? walk : { ...walk, at, phase: "settling" };
}

function goToUnanswered(walk: Walk, from: number): Walk {
  const next = walk.order.findIndex((key, index) => index >= from && !walk.answers[key]);
  return goTo(walk, next < 0 ? walk.order.length : next);
}

function keepOnly(walk: Walk, keys: Set<string>): Walk {
  const order = walk.order.filter((key) => keys.has(key));
  if (order.length === walk.order.length) {
    return walk;
  }
  const at = walk.order.slice(0, walk.at).filter((key) => keys.has(key)).length;
  const kept = { ...walk, order, at, isOpen: walk.isOpen && order.length > 0 };
  return order[at] === walk.order[walk.at] ? kept : goTo(kept, at);
}

function withAccepted(walk: Walk, accepted: string[]): Walk {
  const answers = Object.fromEntries([
    ...Object.entries(walk.answers).filter(([, answer]) => answer === "wrong"),
    ...accepted.map((key) => [key, "good"]),
  ]);
  return walk.order.every((key) => answers[key] === walk.answers[key]) ? walk : { ...walk, answers };
}

export function reduceWalk(walk: Walk, event: WalkEvent): Walk {
  const { order, at, phase } = walk;
  switch (event.type) {
    case "started": {
      const all = [...new Set([...order, ...event.keys])];
      return goToUnanswered({ ...walk, order: all, isOpen: all.length > 0 }, at < order.length ? at : 0);
    }
    case "settled":
      return { ...walk, phase: isWriting(walk) ? "writing" : "asking" };
    case "objected":
      return phase === "asking" ? { ...walk, phase: "opening" } : walk;
    case "cancelled":
      return isWriting(walk) && order[at] === event.key ? goTo(walk, at) : walk;
    case "answered": {
      // A reply on a slow line is accepted late, when the guest may have moved on.
      const answered = { ...walk, answers: { ...walk.answers, [event.key]: event.answer } };
      return order[at] === event.key ? goToUnanswered(answered, at + 1) : answered;
    }
    case "wentBack":
      return goTo(walk, at - 1);
    case "skipped":
      return goTo(walk, at + 1);
    case "wentTo":
      return order[at] === event.key ? walk : goTo(walk, order.indexOf(event.key));
    case "threadsChanged":
      return withAccepted(keepOnly(walk, new Set(event.keys)), event.accepted);
    case "left":
      return { ...walk, isOpen: false };
    case "dismissed":
      return { ...walk, isOpen: false, isDismissed: true };
  }
}
