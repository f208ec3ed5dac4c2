import { createContext, useContext, useEffect, useRef, useState, useSyncExternalStore } from "react";
import { recall, remember } from "../remember.ts";
import type { DrawingChoice } from "./session/drawing-choice.ts";
import type { Session, SessionOptions } from "./sync/session.ts";
import type { SessionView } from "./sync/session-view.ts";

type Screens = typeof import("./session/screens.ts");

export type Membership =
  | { stage: "out" | "loading" | "failed" }
  | { stage: "in"; session: Session; screens: Screens; drawingChoice: DrawingChoice };

const JOINED_KEY = "together";

/** Whether this browser joined a session and did not leave it, as after a reload. */
export const wasIn = (sessionId: string) => recall(JOINED_KEY) === sessionId;

/** Holds this tab's place in a session. Call it above the pages, so that the session outlives a change of video. */
export function useTogether() {
  const [membership, setMembership] = useState<Membership>({ stage: "out" });
  /** The sessions that were turned down or left. Their invitations stay out of sight. */
  const [declined, setDeclined] = useState<string[]>([]);
  /** Rises with each join and each close, so that code which loads late opens nothing. */
  const attempt = useRef(0);
  const session = membership.stage === "in" ? membership.session : undefined;
  useEffect(() => {
    if (session) {
      const stop = session.subscribe(() => remember(JOINED_KEY, session.getState().sessionId));
      return () => {
        stop();
        session.leave();
      };
    }
  }, [session]);

  const decline = (sessionId: string) => setDeclined((before) => [...before, sessionId]);
  return {
    membership,
    declined,
    decline,
    /** Starts or joins a session, and leaves any other. `showsDrawing` says that a member has chosen to show guests what they draw. */
    async join(options: SessionOptions, showsDrawing = false): Promise<void> {
      const own = ++attempt.current;
      setMembership({ stage: "loading" });
      try {
        const screens = await import("./session/screens.ts");
        if (own === attempt.current) {
          const session = screens.openSession(options);
          const isPresenting = () => session.getState().mode === "presenting";
          const drawingChoice = screens.createDrawingChoice(showsDrawing, isPresenting);
          setMembership({ stage: "in", screens, session, drawingChoice });
        }
      } catch (error) {
        console.error(error);
        setMembership({ stage: "failed" });
      }
    },
    close(): void {
      const { sessionId, ending } = session?.getState() ?? {};
      if (sessionId && !ending) {
        decline(sessionId);
      }
      attempt.current += 1;
      remember(JOINED_KEY, null);
      setMembership({ stage: "out" });
    },
  };
}

export type Together = ReturnType<typeof useTogether>;

export const TogetherContext = createContext<Together | undefined>(undefined);

const subscribeToNothing = () => () => undefined;

/** Reads one value of the session's state. Undefined while this tab is in none. */
export function useSessionValue<Value>(together: Together | undefined, read: (view: SessionView) => Value) {
  const session = together?.membership.stage === "in" ? together.membership.session : undefined;
  return useSyncExternalStore(
    session?.subscribe ?? subscribeToNothing,
    () => session && read(session.getState()),
  );
}

/** Whether this tab is in a session that has not ended. Its bar then holds the page's primary action. */
export function useIsInSession(): boolean {
  return useSessionValue(useContext(TogetherContext), (view) => !view.ending) ?? false;
}
