// Works out each written link's scope: its stack and its versions. Current clients state it. For an older
// client it is inferred from what the author had seen.

import { lastChoiceOfVersions } from "@reelpass/shared/fold";
import type { LinkRecord } from "@reelpass/shared/records";
import { type LinkState, SharingState } from "@reelpass/shared/sharing/sharing-state";
import { readVideoStates } from "../../media/catalog/sharing-state.ts";
import type { LinkRow, VideoRow } from "../../platform/db/tables.ts";
import type { Author } from "../../sync/peer.ts";
import type { Projection } from "./amend.ts";
import { viewOfWriter } from "./older-writers.ts";

/** A well-formed link, with the team's video or collection that it names. */
export interface Unsettled {
  id: string;
  author: Author;
  link: LinkRecord;
  before: LinkRow | undefined;
  target: Pick<VideoRow, "id" | "removed" | "trashId"> & Partial<Pick<VideoRow, "stackId" | "stackedAt">>;
}

const namesNoStack = ({ link, before }: Unsettled) =>
  !link.showsCollection && !link.stackId && !before?.stackId;

/** Infers the scope of links that name no stack: each is for the stack in which its author saw the video. */
async function readFirstScopes(projection: Projection, links: Unsettled[]) {
  const { sql, teamId } = projection.change;
  const seen = links.filter(namesNoStack).map(({ id, author, link, target }) => {
    const { placeOf } = viewOfWriter(projection, author, { map: "links", id, at: link.createdAt }, target.id);
    return { id, link, target, placeOf, place: placeOf(target.id) };
  });
  const stackIds = seen.flatMap(({ link, place }) => (!link.versions && place?.stackId) || []);
  const stacks = new SharingState({ videos: await readVideoStates(sql, teamId, "stackId", stackIds) });
  return new Map(
    seen.map(({ id, link, target, placeOf, place }) => {
      const isNewer = (video: { id: string }) => {
        const other = video.id === target.id ? undefined : placeOf(video.id);
        return other && place && other.stackId === place.stackId && other.stackedAt > place.stackedAt;
      };
      // The screens make a stack's links for its newest version, so one for an older version is a link to that file.
      const isForOldFile = !link.versions && stacks.membersOf(place?.stackId ?? null).some(isNewer);
      return [id, { stackId: place?.stackId ?? target.stackId, isForOldFile }];
    }),
  );
}

/**
 * Completes a choice of versions that names no stack: it applies to the stack under which its author saw the
 * link.
 */
function completeChoice(
  projection: Projection,
  { id, target }: Unsettled,
  link: LinkState,
): Partial<LinkState> {
  const choice = lastChoiceOfVersions(projection.document.editsOf(id));
  const author = choice && projection.authors.edits.get(choice.id);
  if (!author || link.collectionId || choice.set.stackId || link.versions === "pinned") {
    return {};
  }
  const seen = viewOfWriter(projection, author, { map: "edits", ...choice }, target.id).placeOf(target.id);
  if (seen?.stackId === link.stackId) {
    return {};
  }
  return seen && seen.stackId === target.stackId
    ? { stackId: seen.stackId }
    : { versions: "pinned", pinnedTo: link.pinnedTo };
}

/** Each link's state, with the `completion` that the document lacks for it. */
export async function readScopes(projection: Projection, links: Unsettled[]) {
  const firstScopes = await readFirstScopes(projection, links);
  return links.map((each) => {
    const { id, link: record, before } = each;
    const first = firstScopes.get(id);
    const link: LinkState = {
      id,
      anchorId: record.showsCollection ? null : record.videoId,
      collectionId: record.showsCollection ? record.videoId : null,
      stackId: record.showsCollection ? null : (record.stackId ?? before?.stackId ?? first?.stackId ?? null),
      versions: record.versions ?? "latest",
      // If it has been unpinned into a stack that has no versions left, it goes back to those that it had.
      pinnedTo:
        record.versions === "pinned" ? (record.pinnedTo ?? null) : JSON.parse(before?.pinnedTo ?? "null"),
      closedBy: record.closedBy ?? null,
      isInactive: false,
    };
    const completion: Partial<LinkState> = first?.isForOldFile
      ? { versions: "pinned", pinnedTo: null }
      : completeChoice(projection, each, link);
    return { each, completion, link: Object.assign(link, completion) };
  });
}
