import { readTeamComments } from "@reelpass/client/store/comments.ts";
import {
  type CollectionRow,
  isListed,
  type LinkRow,
  type VideoRow,
} from "@reelpass/client/store/database.ts";
import { readProjects } from "@reelpass/client/store/projects.ts";
import { readTeamSince } from "@reelpass/client/store/teams.ts";
import { useEffect, useState } from "react";
import { useWorkspace } from "../workspace/workspace.ts";
import { type CommentIndex, indexComments, indexTeam, type TeamIndex } from "./search-index.ts";

/** How often the results are refreshed while a large team's comments load, in milliseconds. */
const REFRESH_INTERVAL = 250;

async function loadTeam(teamId: string): Promise<TeamIndex> {
  const [[, videos, collections, links], projects] = await Promise.all([
    readTeamSince(teamId, 0),
    readProjects(teamId),
  ]);
  const listed = <Row extends VideoRow | CollectionRow | LinkRow>(rows: Row[]) => rows.filter(isListed);
  return indexTeam({
    videos: listed(videos),
    collections: listed(collections),
    links: listed(links),
    projects,
  });
}

interface IndexState {
  team?: TeamIndex;
  comments: CommentIndex;
  isLoading: boolean;
  error?: Error;
}

/** Reads what the device holds when the search opens. Titles come first, and comments follow in batches. */
export function useSearchIndex(): IndexState {
  const workspace = useWorkspace();
  const [{ session, team }] = useState(workspace);
  const [state, setState] = useState<IndexState>({ comments: [], isLoading: true });
  useEffect(() => {
    let isWanted = true;
    const update = (changes: Partial<IndexState>) =>
      isWanted && setState((before) => ({ ...before, ...changes }));
    async function load(): Promise<void> {
      update({ team: await loadTeam(team.id) });
      const comments: CommentIndex = [];
      let shownAt = performance.now();
      for await (const batch of readTeamComments(team.id, session)) {
        if (!isWanted) {
          return;
        }
        comments.push(...indexComments(batch));
        if (performance.now() - shownAt > REFRESH_INTERVAL) {
          update({ comments: [...comments] });
          shownAt = performance.now();
        }
      }
      update({ comments, isLoading: false });
    }
    load().catch((error) => update({ error, isLoading: false }));
    return () => {
      isWanted = false;
    };
  }, [team, session]);
  return state;
}
