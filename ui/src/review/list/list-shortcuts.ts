import { words } from "../../messages/words.ts";
import type { Shortcut } from "../../player/shortcuts-dialog.tsx";
import type { Reviewer } from "../context/review-context.ts";

/** The keys of the comment list that this reviewer can use, for the list of shortcuts. */
export function listShortcuts({ post, canModerate, canTickOwn, canReplyInternally }: Reviewer): Shortcut[] {
  const shortcuts: (Shortcut | false | undefined)[] = [
    [words.comments.nextOpen, "N", "Shift+N"],
    post && [words.comments.replyKey, "R"],
    post && canReplyInternally && ["Reply for the team only", "Shift+R"],
    post && (canModerate || canTickOwn) && [words.rounds.tickKey, "X"],
    post && canModerate && ["Select several comments", "Shift+X"],
  ];
  return shortcuts.filter((shortcut) => Array.isArray(shortcut));
}
