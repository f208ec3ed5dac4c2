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
import { readTeamSince } from "@reelpass/client/store/teams.ts";
import { inVersionOrder, stackIdOf } from "@reelpass/shared/stacks";
import { useEffect, useState } from "react";
import type { Group } from "./catalogue.ts";

export interface TeamRows {
  links: Map<string, Link>;
  /** Videos and collections, which are what links are for. */
  targets: Map<string, Video | Collection>;
  /** By stack or collection. A group is replaced whenever anything in it changes. */
  groups: Map<string, Group>;
}

export function groupIdOf(target: Video | Collection): string {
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

function followTeam(teamId: string) {
  const links = createIndex((link: Link) => link.value.videoId);
  const targets = createIndex(groupIdOf);
  const rows: TeamRows = { links: links.byId, targets: targets.byId, groups: new Map() };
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
    const [team, videos, collections, newLinks] = await readTeamSince(teamId, revision);
    merge([...videos, ...collections], newLinks);
    revision = team?.revision ?? 0;
    return { ...rows };
  }

  return (wanted: number) => {
    reading = reading.then((last) => (revision < wanted ? readChanges() : last));
    return reading;
  };
}

/** The team's videos and links, read once and then only as they change. Mount it afresh for another team. */
export function useTeamRows({ id, revision }: Team): TeamRows | undefined {
  const [catchUp] = useState(() => followTeam(id));
  const [rows, setRows] = useState<TeamRows>();
  useEffect(() => void catchUp(revision).then(setRows), [catchUp, revision]);
  return rows;
}
