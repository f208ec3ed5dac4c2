// The part of a team's state that decides who sees what. Devices build it from their rows and the server
// from SQL, so both apply the same rules. It may hold just the stacks and collections that a change touches.

import type { EditRecord, Placement, VersionMode } from "../records.ts";
import { newestAmong } from "../stacks.ts";

/** The fields of a video that the sharing rules read. A deleted video has no state. */
export interface VideoState {
  id: string;
  stackId: string;
  stackedAt: number;
  /** One of `FITNESS`. */
  fitness: number;
  trashId: string | null;
  trashedFrom: string | null;
}

export interface LinkState {
  id: string;
  /** The version that it is listed under. Null for a link to a collection. */
  anchorId: string | null;
  collectionId: string | null;
  /** The stack that it shows, unless it is pinned. */
  stackId: string | null;
  versions: VersionMode;
  pinnedTo: string[] | null;
  closedBy: string | null;
  /** Expired, or kept closed by the server because its record is broken or the team's rules hold it. */
  isInactive: boolean;
}

export interface CollectionState {
  id: string;
  trashId: string | null;
}

/** A stack's place in a collection. `id` is the stack's id. */
export type PlacementState = Placement & { id: string };

interface Tables {
  videos: VideoState;
  links: LinkState;
  collections: CollectionState;
  placements: PlacementState;
}

/** An edit to the team document, before it is given its time and id. */
export interface PlannedEdit {
  table: keyof Tables;
  target: string;
  set: EditRecord["set"];
  /** What the server is expected to do. A device shows it until the server has answered, and never sends it. */
  isForecast?: boolean;
  /** Dates it just after the last known edit of this field, so that any choice of a teammate's that it crosses wins. */
  yieldsOn?: "versions" | "collectionId";
}

const byId = <Row extends { id: string }>(rows: Row[] = []) => new Map(rows.map((row) => [row.id, row]));

export class SharingState {
  readonly videos: Map<string, VideoState>;
  readonly links: Map<string, LinkState>;
  readonly collections: Map<string, CollectionState>;
  readonly placements: Map<string, PlacementState>;
  readonly #stacks = new Map<string, VideoState[]>();

  constructor(rows: { [Table in keyof Tables]?: Tables[Table][] }) {
    this.videos = byId(rows.videos);
    this.links = byId(rows.links);
    this.collections = byId(rows.collections);
    this.placements = byId(rows.placements);
    const inOrder = [...this.videos.values()].sort(
      (first, second) => first.stackedAt - second.stackedAt || (first.id < second.id ? -1 : 1),
    );
    for (const video of inOrder) {
      const stack = this.#stacks.get(video.stackId) ?? [];
      stack.push(video);
      this.#stacks.set(video.stackId, stack);
    }
  }

  /** Returns a stack's videos, oldest first, including those in the trash. */
  membersOf(stackId: string | null): VideoState[] {
    return this.#stacks.get(stackId ?? "") ?? [];
  }

  /** Returns a stack's videos that are not in the trash, oldest first. */
  versionsOf(stackId: string | null): VideoState[] {
    return this.membersOf(stackId).filter(({ trashId }) => !trashId);
  }

  /** The videos that a link's recipients can watch. */
  shownBy(link: LinkState): string[] {
    if (link.closedBy || link.isInactive) {
      return [];
    }
    if (link.versions === "pinned") {
      return pinnedIdsOf(link).filter((id) => this.videos.get(id)?.trashId === null);
    }
    const stackIds = link.collectionId
      ? [...this.placements.values()]
          .filter(({ collectionId }) => collectionId === link.collectionId)
          .map(({ id }) => id)
      : [link.stackId];
    return stackIds.flatMap((stackId) => {
      const versions = this.versionsOf(stackId);
      return link.versions === "all" ? versions.map(({ id }) => id) : (newestAmong(versions)?.id ?? []);
    });
  }

  /** The state after these edits. An edit to a row that it lacks adds the row. */
  with(edits: PlannedEdit[]): SharingState {
    const apply = <Row extends { id: string }>(table: keyof Tables, before: Map<string, Row>) => {
      const rows = new Map(before);
      for (const { target, set } of edits.filter((edit) => edit.table === table)) {
        if (set.removed) {
          rows.delete(target);
        } else {
          rows.set(target, { ...rows.get(target), ...set, id: target } as Row);
        }
      }
      return [...rows.values()];
    };
    return new SharingState({
      videos: apply("videos", this.videos),
      links: apply("links", this.links),
      collections: apply("collections", this.collections),
      placements: apply("placements", this.placements),
    });
  }
}

/** The versions that a link shows while it is pinned, oldest first. */
export function pinnedIdsOf({ pinnedTo, anchorId }: Pick<LinkState, "pinnedTo" | "anchorId">): string[] {
  return pinnedTo ?? (anchorId ? [anchorId] : []);
}
