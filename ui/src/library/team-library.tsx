import { type Collection, isVideo, type Project } from "@reelpass/client/store/database.ts";
import { readProjects } from "@reelpass/client/store/projects.ts";
import { type ReviewSummary, watchReviewSummaries } from "@reelpass/client/store/review-summaries.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { useLiveQuery } from "dexie-react-hooks";
import {
  createContext,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useMemo,
  useState,
} from "react";
import { isActive } from "../links/link-state.ts";
import { useServerNow, useWorkspace, Workspace } from "../workspace/workspace.ts";
import { type Card, cachedCard } from "./card.ts";
import { followTeam, TeamFollower, type TeamRows, useTeamRows } from "./use-team-rows.ts";

export interface TeamLibrary {
  cards: Card[];
  /** By title. Empty where the server has no projects. */
  projects: (Project & { cards: Card[] })[];
  /** By title. */
  collections: (Collection & { isShared: boolean })[];
  /** When the first open link expires. */
  staleAt: number;
}

type Reviews = Map<string, ReviewSummary>;

function assemble(rows: TeamRows, reviews: Reviews, projectRows: Project[], now: number): TeamLibrary {
  const projects = new Map(projectRows.map((row) => [row.id, { ...row, cards: [] as Card[] }]));
  const cards: Card[] = [];
  const collections: TeamLibrary["collections"] = [];
  let staleAt = Number.POSITIVE_INFINITY;
  for (const [id, stack] of rows.groups) {
    const { video } = stack;
    if (isVideo(video)) {
      const placement = rows.placements.get(id);
      const collection = rows.groups.get(placement?.collectionId ?? "");
      const card = cachedCard(
        { video, stack, collection, reviews: stack.versions.map((each) => reviews.get(each.id)) },
        now,
      );
      cards.push(card);
      projects.get(placement?.projectId ?? "")?.cards.push(card);
      staleAt = Math.min(staleAt, card.staleAt);
    } else {
      collections.push({ ...video, isShared: stack.links.some((link) => isActive(link, now)) });
    }
  }
  collections.sort((first, second) => first.value.title.localeCompare(second.value.title));
  return { cards, projects: [...projects.values()], collections, staleAt };
}

function useReviews(teamId: string, isWanted: boolean): Reviews | undefined {
  const [state, setState] = useState<{ reviews?: Reviews; error?: unknown }>({});
  useEffect(() => {
    if (isWanted) {
      return watchReviewSummaries(
        teamId,
        (reviews) => setState({ reviews }),
        (error) => setState({ error }),
      );
    }
  }, [teamId, isWanted]);
  if (state.error) {
    throw state.error;
  }
  return state.reviews;
}

const Context = createContext<TeamLibrary | undefined>(undefined);

/** The current team's cards, projects and collections. Undefined while they load. */
export const useTeamLibrary = () => useContext(Context);

interface ProviderProps {
  /** Nothing is read until this is first true, so an address that opens one video does not load them all. */
  isWanted: boolean;
  children: ReactNode;
}

function Loader({ isWanted, onChange }: { isWanted: boolean; onChange(library?: TeamLibrary): void }) {
  const { team, session } = useWorkspace();
  const [wasWanted, setWasWanted] = useState(isWanted);
  if (isWanted && !wasWanted) {
    setWasWanted(true);
  }
  const rows = useTeamRows(team, wasWanted);
  const reviews = useReviews(team.id, wasWanted);
  const hasProjects = serverSupports(session, "projects");
  const projects = useLiveQuery(
    async () => (hasProjects ? readProjects(team.id) : []),
    [team.id, hasProjects],
  );
  const now = useServerNow();
  const [expiries, setExpiries] = useState(0);
  // The clock ticks every few seconds, but matters only when a link expires.
  const library = useMemo(
    () => rows && reviews && projects && assemble(rows, reviews, projects, now),
    [rows, reviews, projects, expiries],
  );
  if (library && now >= library.staleAt) {
    setExpiries(expiries + 1);
  }
  useLayoutEffect(() => onChange(library), [library]);
  return null;
}

/** Keeps the current team's library in memory from page to page. Its children stay mounted when the team changes. */
export function TeamLibraryProvider({ isWanted, children }: ProviderProps) {
  const teamId = useContext(Workspace)?.team.id;
  const follower = useMemo(() => (teamId ? followTeam(teamId) : undefined), [teamId]);
  const [loaded, setLoaded] = useState<{ teamId: string; library?: TeamLibrary }>();
  return (
    <TeamFollower value={follower}>
      {teamId && (
        <Loader key={teamId} isWanted={isWanted} onChange={(library) => setLoaded({ teamId, library })} />
      )}
      <Context value={loaded?.teamId === teamId ? loaded?.library : undefined}>{children}</Context>
    </TeamFollower>
  );
}
