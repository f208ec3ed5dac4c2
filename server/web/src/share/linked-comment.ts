/** The comment or reply that the address names, as a mail's link does. */
export const linkedCommentId = () => new URLSearchParams(location.search).get("c") ?? undefined;

export function setLinkedComment(commentId: string | undefined): void {
  const url = new URL(location.href);
  commentId ? url.searchParams.set("c", commentId) : url.searchParams.delete("c");
  history.replaceState(null, "", url);
}
