import { useEffect, useRef, useState } from "react";
import {
  db,
  isListed,
  type Link,
  type Listed,
  rowsSince,
  type Team,
  type Video,
} from "../../store/database.ts";

export interface TeamRows {
  videos: Map<string, Video>;
  links: Map<string, Link>;
}

function merge<Row extends { id: string; value: unknown }>(
  into: Map<string, Listed<Row>>,
  rows: Row[],
): void {
  for (const row of rows) {
    if (isListed(row)) {
      into.set(row.id, row);
    } else {
      into.delete(row.id);
    }
  }
}

/** The team's videos and links, read once and then only as they change. Mount it afresh for another team. */
export function useTeamRows({ id: teamId, revision }: Team): TeamRows | undefined {
  const held = useRef({
    videos: new Map<string, Video>(),
    links: new Map<string, Link>(),
    revision: 0,
    reading: Promise.resolve(),
  });
  const [rows, setRows] = useState<TeamRows>();
  useEffect(() => {
    const state = held.current;
    state.reading = state.reading.then(async () => {
      if (state.revision >= revision && revision > 0) {
        return;
      }
      const [team, videos, links] = await db.transaction("r", db.teams, db.videos, db.links, () =>
        Promise.all([
          db.teams.get(teamId),
          rowsSince(db.videos, teamId, state.revision).toArray(),
          rowsSince(db.links, teamId, state.revision).toArray(),
        ]),
      );
      merge(state.videos, videos);
      merge(state.links, links);
      state.revision = team?.revision ?? 0;
      setRows({ videos: state.videos, links: state.links });
    });
  }, [teamId, revision]);
  return rows;
}
