import { type ReactNode, useEffect, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import { englishOr } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { describeOthers, describeSession } from "./describe-session.ts";
import { useJoined } from "./joined.ts";
import { namePeople } from "./name-people.ts";
import { PeopleList } from "./people-list.tsx";
import { SessionMenu } from "./session-menu.tsx";
import { sessionWords } from "./session-words.ts";
import { type SessionPage, usePageInSession } from "./use-page-in-session.ts";
import "./session.css";

/** How long a refusal is shown, in milliseconds. */
const REFUSAL_TIME = 6000;

export interface SessionBarProps extends SessionPage {
  /** The page's own controls for a presenter. */
  controls?: ReactNode;
  menuItems?: ReactNode;
  /** Tells a member who is invited, while there is nothing else to say. */
  note?: string;
  /** Puts the bar where it belongs. The player stays in the session while the bar moves. */
  place(bar: ReactNode): ReactNode;
}

/** Returns why the server has just refused a request, for a few seconds. */
function useRefusal(): string | undefined {
  const { refusal } = useJoined().view;
  const [seen, setSeen] = useState(refusal);
  useEffect(() => {
    const timer = setTimeout(() => setSeen(refusal), REFUSAL_TIME);
    return () => clearTimeout(timer);
  }, [refusal]);
  return refusal && refusal !== seen ? englishOr(refusal.message, sessionWords().refused) : undefined;
}

/** Runs the bar's action. Its button then goes, so the bar takes the focus. */
function act({ currentTarget }: React.MouseEvent, action: () => void): void {
  currentTarget.closest("section")?.focus();
  action();
}

/** Says who presents and who is there, and holds the session's actions. */
export function SessionBar({ controls, menuItems, note, place, ...page }: SessionBarProps) {
  const { session, view, close, here, goTo } = useJoined();
  usePageInSession(page);
  const refusal = useRefusal();
  const people = namePeople(view.participants);
  const { text, isWarning, action } = describeSession(view, people, page.player !== undefined);
  const isOpen = view.connection === "open";
  const isAway = isOpen && view.mode === "presenting" && !page.player && here !== view.videoId;
  const leftVideoId = isAway ? view.videoId : null;
  return place(
    <section
      className={`together-bar ${isWarning ? "is-warning" : ""}`}
      aria-label={words.together.title}
      tabIndex={-1}
    >
      <Icon name={isWarning ? "warning" : "people"} />
      <p className="together-text">
        <strong>{text}</strong>{" "}
        {refusal ? (
          <span className="error" role="alert">
            {refusal}
          </span>
        ) : (
          <span className="muted">{describeOthers(view, people) || (isOpen && !isWarning && note)}</span>
        )}
      </p>
      {action && (
        <Button className="primary" onClick={(event) => act(event, session[action.type])}>
          <span className="clip">{action.label}</span>
        </Button>
      )}
      {leftVideoId && (
        <Button className="primary" onClick={() => goTo(leftVideoId)}>
          <span className="clip">{sessionWords().backToOthers}</span>
        </Button>
      )}
      {isOpen && view.mode === "presenting" && controls}
      {isOpen && <PeopleList people={people} selfId={view.selfId} presenterId={view.presenterId} />}
      {view.ending ? (
        <Button onClick={close}>{words.dismiss}</Button>
      ) : (
        <SessionMenu people={people}>{menuItems}</SessionMenu>
      )}
    </section>,
  );
}
