import { createContext, useContext, useSyncExternalStore } from "react";
import type { Session } from "../sync/session.ts";
import type { DrawingChoice } from "./drawing-choice.ts";

export interface Navigation {
  /** The video on the page. Undefined on a page with none. */
  here: string | undefined;
  goTo(videoId: string): void;
}

/** The session that this tab is in. */
export interface Joined extends Navigation {
  session: Session;
  drawingChoice: DrawingChoice;
  /** Whether the guests of the session's link get comments. Asked only of a member. */
  readsComments: boolean;
  /** Leaves the session, and takes its bar away. */
  close(): void;
}

export const JoinedContext = createContext<Joined | undefined>(undefined);

/** Returns the session with its current state. Throws outside one. */
export function useJoined() {
  const joined = useContext(JoinedContext);
  if (!joined) {
    throw new Error("There is no session");
  }
  return { ...joined, view: useSyncExternalStore(joined.session.subscribe, joined.session.getState) };
}
