import {
  type Collection,
  type CollectionRow,
  isListed,
  isVideo,
  type Link,
  type LinkRow,
  type Team,
  type Video,
  type VideoRow,
} from "@reelpass/client/store/database.ts";
import { readLibrarySince } from "@reelpass/client/store/library-rows.ts";
import type { Placement } from "@reelpass/shared/records";
import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";
import { createContext, useContext, useEffect, useState } from "react";

/** A stack, under its newest version, or a collection. */
export interface Group {
  video: Video | Collection;
  /** Oldest first. Empty for a collection. */
  versions: Video[];
  links: Link[];
}

export interface TeamRows {
  links: Map<string, Link>;
  /** Videos and collections, which are what links are for. */
  targets: Map<string, Video | Collection>;
  /** By stack or collection. A group is replaced whenever anything in it changes. */
  groups: Map<string, Group>;
  /** Each stack's project and collection, either of which may have been deleted since. */
  placements: Map<string, Placement | null>;
}

function groupIdOf(target: Video | Collection): string {
  return isVideo(target) ? stackIdOf(target) : target.id;
}

/** Indexes rows by id, and by a key that may change. `put` returns the row's old and new keys. */
function createIndex<Item>(keyOf: (item: Item) => string) {
  const byId = new Map<string, Item>();
  const byKey = new Map<string, Map<string, Item>>();
  return {
    byId,
    under: (key: string) => [...(byKey.get(key)?.values() ?? [])],
    put(id: string, item: Item | undefined): string[] {
      const before = byId.get(id);
      if (before) {
        byKey.get(keyOf(before))?.delete(id);
        byId.delete(id);
      }
      if (item) {
        byId.set(id, item);
        byKey.set(keyOf(item), (byKey.get(keyOf(item)) ?? new Map()).set(id, item));
      }
      return [before, item].flatMap((each) => (each ? keyOf(each) : []));
    },
  };
}

/** Returns a function that brings the rows up to a revision, by reading only what has changed. */
export function followTeam(teamId: string) {
  const links = createIndex((link: Link) => link.value.videoId);
  const targets = createIndex(groupIdOf);
  const rows: TeamRows = {
    links: links.byId,
    targets: targets.byId,
    groups: new Map(),
    placements: new Map(),
  };
  let revision = 0;
  let reading = Promise.resolve(rows);

  function merge(newTargets: (VideoRow | CollectionRow)[], newLinks: LinkRow[]): void {
    const changed = new Set(
      newTargets.flatMap((row) =>
        targets.put(row.id, isListed(row) ? (row as Video | Collection) : undefined),
      ),
    );
    for (const targetId of newLinks.flatMap((row) => links.put(row.id, isListed(row) ? row : undefined))) {
      const target = targets.byId.get(targetId);
      changed.add(target ? groupIdOf(target) : "");
    }
    for (const id of changed) {
      const members = targets.under(id);
      const versions = inVersionOrder(members.filter(isVideo));
      const video = versions.at(-1) ?? members[0];
      if (video) {
        rows.groups.set(id, { video, versions, links: members.flatMap((member) => links.under(member.id)) });
      } else {
        rows.groups.delete(id);
      }
    }
  }

  async function readChanges(): Promise<TeamRows> {
    const [team, videos, collections, newLinks, placements] = await readLibrarySince(teamId, revision);
    for (const { id, value } of placements) {
      rows.placements.set(id, value);
    }
    merge([...videos, ...collections], newLinks);
    revision = team?.revision ?? 0;
    return { ...rows };
  }

  return (wanted: number) => {
    reading = reading.then((last) => (revision < wanted ? readChanges() : last));
    return reading;
  };
}

/** Shares one copy of the current team's rows between the sidebar and the pages. */
export const TeamFollower = createContext<ReturnType<typeof followTeam> | undefined>(undefined);

/** The team's videos and links, read once and then only as they change. Mount it afresh for another team. */
export function useTeamRows({ id, revision }: Team, isWanted = true): TeamRows | undefined {
  const shared = useContext(TeamFollower);
  const [catchUp] = useState(() => shared ?? followTeam(id));
  const [rows, setRows] = useState<TeamRows>();
  useEffect(() => void (isWanted && catchUp(revision).then(setRows)), [catchUp, revision, isWanted]);
  return rows;
}
