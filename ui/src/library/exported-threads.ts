import type { Thread } from "@reelpass/shared/comments";
import { threadsForExport } from "@reelpass/shared/markers/export-threads";
import type { ShownComment } from "../review/context/review-context.ts";

/** Picks from a page's threads those that the server would export for this version. */
export function exportedThreads(videoId: string, threads: Thread<ShownComment>[]): Thread<ShownComment>[] {
  const own = threads.filter((thread) => "videoId" in thread && thread.videoId === videoId);
  const earlier = threads.flatMap((thread) =>
    thread.earlier ? { ...thread, ...thread.earlier.written, ...thread.earlier } : [],
  );
  const exported = new Set(threadsForExport(own, earlier).map(({ id }) => id));
  return threads.filter(({ id }) => exported.has(id));
}
