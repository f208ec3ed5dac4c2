import { useEffect, useState } from "react";
import {
  db,
  isListed,
  type Link,
  type LinkRow,
  rowsSince,
  type Team,
  type VideoRow,
} from "../../store/database.ts";
import type { Group } from "./catalogue.ts";

export interface TeamRows {
  links: Map<string, Link>;
  /** By video. A group is replaced whenever its video or one of its links changes. */
  groups: Map<string, Group>;
}

function followTeam(teamId: string) {
  const rows: TeamRows = { links: new Map(), groups: new Map() };
  const linksByVideo = new Map<string, Map<string, Link>>();
  let revision = 0;
  let reading = Promise.resolve(rows);

  function merge(videos: VideoRow[], links: LinkRow[]): void {
    const changed = new Map<string, VideoRow | undefined>();
    for (const link of links) {
      const videoId = (link.value ?? rows.links.get(link.id)?.value)?.videoId ?? "";
      const siblings = linksByVideo.get(videoId) ?? new Map<string, Link>();
      linksByVideo.set(videoId, siblings);
      for (const index of [rows.links, siblings]) {
        if (isListed(link)) {
          index.set(link.id, link);
        } else {
          index.delete(link.id);
        }
      }
      changed.set(videoId, rows.groups.get(videoId)?.video);
    }
    for (const [videoId, video] of [...changed, ...videos.map((row) => [row.id, row] as const)]) {
      if (isListed(video)) {
        rows.groups.set(videoId, { video, links: [...(linksByVideo.get(videoId)?.values() ?? [])] });
      } else {
        rows.groups.delete(videoId);
      }
    }
  }

  async function readNews(): Promise<TeamRows> {
    const [team, videos, links] = await db.transaction("r", db.teams, db.videos, db.links, () =>
      Promise.all([
        db.teams.get(teamId),
        rowsSince(db.videos, teamId, revision).toArray(),
        rowsSince(db.links, teamId, revision).toArray(),
      ]),
    );
    merge(videos, links);
    revision = team?.revision ?? 0;
    return { ...rows };
  }

  return (wanted: number) => {
    reading = reading.then((last) => (revision < wanted ? readNews() : last));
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
