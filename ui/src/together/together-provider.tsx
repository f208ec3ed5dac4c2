import type { ReactNode } from "react";
import { JoinedContext, type Navigation } from "./session/joined.ts";
import { type Together, TogetherContext } from "./use-together.ts";

interface TogetherProviderProps extends Navigation {
  together: Together;
  /** Whether the guests of the session's link get comments. Only a member's page needs to say. */
  readsComments?: boolean;
  children: ReactNode;
}

/** Gives the session to the pages. They stay mounted when it starts and ends. */
export function TogetherProvider(props: TogetherProviderProps) {
  const { together, readsComments = false, here, goTo, children } = props;
  const { membership, close } = together;
  const joined = membership.stage === "in" ? membership : undefined;
  return (
    <TogetherContext value={together}>
      <JoinedContext value={joined && { ...joined, readsComments, close, here, goTo }}>
        {children}
        {joined && <joined.screens.SessionHost />}
      </JoinedContext>
    </TogetherContext>
  );
}
