import type { TeamComment } from "@reelpass/shared/comments";
import { openThreads } from "@reelpass/shared/rounds/open-threads";
import type { PreviousShares } from "./previous-shares.ts";

type Counted = Pick<TeamComment, "id" | "parentId" | "copiedFrom" | "resolved" | "deleted">;

/** Counts the open comments of the video that was sent from the page, those of its earlier versions included. */
export async function countOpenComments(
  { earlier, versions }: PreviousShares,
  readComments: (videoId: string) => Promise<Counted[]>,
): Promise<number> {
  const shown = versions.slice(0, versions.findIndex(({ id }) => id === earlier?.id) + 1);
  const lists = await Promise.all(shown.map(({ id }) => readComments(id)));
  return openThreads(
    shown.map(({ id }, index) => ({
      videoId: id,
      version: index + 1,
      threads: lists[index]?.filter(({ parentId }) => !parentId) ?? [],
    })),
  ).length;
}
