import type { Thread } from "@reelpass/shared/comments";
import { formatCount } from "@reelpass/shared/format";
import { showToast } from "../../kit/toast.tsx";
import type { Reviewer } from "../context/review-context.ts";

type EditMany = NonNullable<Reviewer["editMany"]>;

/** Says that threads were ticked or reopened, and offers to take that back. */
export function offerUndo(editMany: EditMany, threads: Thread[], resolved: boolean): void {
  showToast({
    message: `${formatCount(threads.length, "comment")} ${resolved ? "marked as done" : "reopened"}`,
    undo: () => editMany(threads, { resolved: !resolved }),
  });
}

/** Ticks or reopens many threads. Undo leaves alone those that were already so. */
export async function markDone(editMany: EditMany, threads: Thread[], resolved: boolean): Promise<void> {
  const changed = threads.filter((thread) => thread.resolved !== resolved);
  await editMany(changed, { resolved });
  offerUndo(editMany, changed, resolved);
}
