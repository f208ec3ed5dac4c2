// Attachments' URLs are built as paths, since facts store them and the server's address can change. They become
// whole URLs as they leave in a response or on a guest's socket.

import type { Attachment } from "@reelpass/shared/attachments";
import { API_PREFIX } from "@reelpass/shared/paths";
import type { Route } from "../../platform/http/route.ts";

interface WithComments {
  attachments?: Attachment[];
  replies?: unknown[];
  changed?: unknown[];
}

/** Completes the URLs in a comment, a thread, a page of changes, or a list of those. Returns anything else as it is. */
export function withFullUrls<Result>(publicUrl: string, result: Result): Result {
  if (Array.isArray(result)) {
    return result.map((item) => withFullUrls(publicUrl, item)) as Result;
  }
  const { attachments, replies, changed } = (result ?? {}) as WithComments;
  if (!(attachments || replies?.length || changed)) {
    return result;
  }
  return {
    ...result,
    ...(attachments && {
      attachments: attachments.map((each) => ({ ...each, url: publicUrl + API_PREFIX + each.url })),
    }),
    ...(replies && { replies: withFullUrls(publicUrl, replies) }),
    ...(changed && { changed: withFullUrls(publicUrl, changed) }),
  };
}

export function answeringWithFullUrls(needs: { publicUrl(): string }, routes: Route[]): Route[] {
  return routes.map((route) => ({
    ...route,
    run: async (call) => withFullUrls(needs.publicUrl(), await route.run(call)),
  }));
}
