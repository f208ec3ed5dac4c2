import { readComments } from "@reelpass/client/store/comments.ts";
import type { Session, Video } from "@reelpass/client/store/database.ts";
import { readLinksById } from "@reelpass/client/store/share-links.ts";
import type { Thread } from "@reelpass/shared/comments";
import type { CutMap } from "@reelpass/shared/rounds/cut-map";
import { earlierThreads, mapsNeeded } from "@reelpass/shared/rounds/earlier-threads";
import { toThreadsWithDeleted } from "@reelpass/shared/threads";
import { useLiveQuery } from "dexie-react-hooks";
import { useMemo, useRef } from "react";
import type { ShownComment } from "../review/context/review-context.ts";
import { withEarlier } from "../review/context/with-earlier.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { useCutMaps } from "./use-cut-maps.ts";

/** One version's review, as the team sees it. Both parts are absent while it loads. */
export interface Round {
  /** Its own threads, and those of earlier versions at their places. */
  threads?: Thread<ShownComment>[];
  /** The map from the version before. Absent on a first version. */
  changes?: { map: CutMap; since: number };
}

async function readThreads({ id: videoId, teamId }: Video, session: Session) {
  const comments = await readComments(videoId, session);
  const linkIds = [...new Set(comments.flatMap(({ linkId }) => linkId ?? []))];
  const links = new Map((await readLinksById(teamId, linkIds)).map((link) => [link?.id, link?.value]));
  const shown = comments.map((comment) => {
    const link = links.get(comment.linkId ?? "");
    return {
      ...comment,
      isMine: comment.authorId === session.user.id,
      linkName: link ? link.label || `link ${link.token.slice(0, 6)}` : undefined,
    };
  });
  return toThreadsWithDeleted(shown);
}

/** Follows a version's threads and changes. `versions` is its stack, oldest first, or undefined while that is read. */
export function useRound(video: Video, versions: Video[] | undefined): Round {
  const { session } = useWorkspace();
  const earlier = versions?.slice(
    0,
    Math.max(
      0,
      versions.findIndex(({ id }) => id === video.id),
    ),
  );
  const key = earlier && [...earlier, video].map(({ id, facts }) => `${id} ${facts.media?.mediaKind}`).join();
  const read = useLiveQuery(async () => {
    const stack = earlier ? [...earlier, video] : [];
    const withThreads = stack.map(async (each, index) => ({
      videoId: each.id,
      version: index + 1,
      kind: each.facts.media?.mediaKind,
      threads: await readThreads(each, session),
    }));
    return { key, versions: await Promise.all(withThreads) };
  }, [key, session.user.id]);
  const held = key && read?.key === key ? read.versions : undefined;

  // Matching is work for the server, so only the maps that something on the page depends on are asked for.
  const sourceIds = useMemo(() => new Set([held?.at(-2)?.videoId, ...mapsNeeded(held ?? [])]), [held]);
  const maps = useCutMaps(earlier?.filter(({ id }) => sourceIds.has(id)) ?? [], video);

  const before = held?.at(-2);
  const [map, since] = [before && maps?.get(before.videoId), before?.version];
  const changes = useMemo(() => (map && since ? { map, since } : undefined), [map, since]);
  const round = useMemo(() => {
    if (!held || !maps) {
      return undefined;
    }
    const carried = earlierThreads(held, (videoId) => maps.get(videoId));
    return { threads: withEarlier(held.at(-1)?.threads ?? [], carried), changes };
  }, [held, maps, changes]);

  // The list stays on screen while a change to the stack is read.
  const last = useRef<{ videoId: string; round: Round }>(undefined);
  last.current = round ? { videoId: video.id, round } : last.current;
  return last.current?.videoId === video.id ? last.current.round : {};
}
