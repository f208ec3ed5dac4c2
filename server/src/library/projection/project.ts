// Writes the fold of each touched record to SQL, adding what no client may decide:
// who made it, which team owns its id and token, that a removal is final, and that no link comes to show
// a video as a side effect.

import { ID_PATTERN } from "@reelpass/shared/ids";
import { type TeamDocument, targetOf } from "@reelpass/shared/team-document";
import { HOUR } from "@reelpass/shared/time";
import { inBatches } from "../../platform/db/in-batches.ts";
import type { TeamChange } from "../../platform/db/team/change-team.ts";
import type { Authors } from "../../sync/apply-writes.ts";
import { clearText, type RecordIds } from "./clear-text.ts";
import { endStacks } from "./end-stacks.ts";
import { findRestores } from "./hold-links.ts";
import { projectCollections } from "./project-collections.ts";
import { projectLinks } from "./project-links.ts";
import { projectPlacements } from "./project-placements.ts";
import { projectProjects } from "./project-projects.ts";
import { projectVideos } from "./project-videos.ts";
import { type Authored, type ProjectionKeys, wellFormed } from "./record-facts.ts";
import { honourPurges, keepUnliftedClosings } from "./trash.ts";

/** Removals come in bursts, so the stored log is compacted once for all of them, after this delay. */
const TIDY_AFTER = HOUR;

/** Finds the links to these videos or collections, each attributed to whoever changed its target. */
async function linksTo(
  { sql, teamId }: TeamChange,
  column: "videoId" | "collectionId",
  targets: Authored[],
): Promise<Authored[]> {
  if (targets.length === 0) {
    return [];
  }
  const authors = new Map(targets);
  const links = await sql
    .selectFrom("links")
    .select(["id", column])
    .where("teamId", "=", teamId)
    .where(column, "in", [...authors.keys()])
    .where("removed", "=", 0)
    .execute();
  return links.flatMap((link): Authored[] => {
    const author = authors.get(link[column] ?? "");
    return author ? [[link.id, author]] : [];
  });
}

/** Finds the links whose pinned versions include one of these videos. Their anchor may be another video. */
async function linksPinnedTo({ sql, teamId }: TeamChange, videos: Authored[]): Promise<Authored[]> {
  const query = sql
    .selectFrom("links")
    .select(["id", "pinnedTo"])
    .where((link) => link.and({ teamId, removed: 0 }))
    .where("pinnedTo", "is not", null);
  return (videos.length > 0 ? await query.execute() : []).flatMap(({ id, pinnedTo }): Authored[] => {
    const video = videos.find(([videoId]) => pinnedTo?.includes(videoId));
    return video ? [[id, video[1]]] : [];
  });
}

export async function project(
  keys: ProjectionKeys,
  change: TeamChange,
  document: TeamDocument,
  authors: Authors,
): Promise<void> {
  const projection = { change, document, authors };
  keepUnliftedClosings(projection);
  honourPurges(projection);
  const restores = await findRestores(projection);
  const stacks = await endStacks(projection, wellFormed(change, "video", authors.videos));
  const links = new Map(wellFormed(change, "link", authors.links));
  const removed: RecordIds = {
    videos: [],
    links: [],
    collections: [],
    projects: await projectProjects(projection),
  };
  const touchLinks = (more: Authored[]) => more.map(([id, author]) => links.set(id, links.get(id) ?? author));
  for (const batch of inBatches(wellFormed(change, "video", authors.videos))) {
    const { changed, restored, removedIds } = await projectVideos(keys, change, document, batch);
    removed.videos.push(...removedIds);
    touchLinks(await linksTo(change, "videoId", changed));
    touchLinks(await linksPinnedTo(change, restored));
  }
  for (const batch of inBatches(wellFormed(change, "collection", authors.collections))) {
    const { changed, removedIds } = await projectCollections(change, document, batch);
    removed.collections.push(...removedIds);
    touchLinks(await linksTo(change, "collectionId", changed));
  }
  await projectPlacements(projection, stacks.shrunk);
  for (const batch of inBatches([...links])) {
    removed.links.push(...(await projectLinks(keys, projection, batch, stacks, restores)));
  }
  for (const [id, author] of authors.edits) {
    const target = targetOf(document.edits.get(id));
    if (target && ID_PATTERN.test(id) && ID_PATTERN.test(target)) {
      change.publish({ kind: "edit", id, target, authorName: author.name, authorId: author.userId });
    }
  }
  if (clearText(document, removed)) {
    await change.enqueue({ kind: "tidyDocument", subjectId: change.teamId, runAt: change.now + TIDY_AFTER });
  }
}
