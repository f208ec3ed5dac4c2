import type { Comment } from "@reelpass/shared/comments";

/** Splits replies where the team's last answer starts, which may be several in a row. With none, all are `latest`. */
export function splitReplies<Reply extends Pick<Comment, "isGuest" | "deleted">>(replies: Reply[]) {
  const lastAnswer = replies.findLastIndex(({ isGuest, deleted }) => !isGuest && !deleted);
  const at = replies.findLastIndex(({ isGuest }, index) => isGuest && index < lastAnswer) + 1;
  return { earlier: replies.slice(0, at), latest: replies.slice(at) };
}
