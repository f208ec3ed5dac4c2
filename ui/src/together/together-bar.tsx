import { type ReactNode, useContext } from "react";
import { createPortal } from "react-dom";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { useOverlayRoot } from "../kit/use-overlay-root.ts";
import { words } from "../messages/words.ts";
import { InvitationBar, invitationText, type Offer } from "./invitation-bar.tsx";
import type { SessionBarProps } from "./session/session-bar.tsx";
import { TogetherContext, useSessionValue } from "./use-together.ts";
import "./together.css";

interface TogetherBarProps extends Omit<SessionBarProps, "place"> {
  /** The sessions that this viewer could join. The first that they have not turned down is offered. */
  offers?: Offer[];
}

/** The line under a page's header: an invitation, the session that is on, or nothing. */
export function TogetherBar({ offers, ...page }: TogetherBarProps) {
  const together = useContext(TogetherContext);
  const root = useOverlayRoot();
  const endedId = useSessionValue(together, (view) => view.ending && view.sessionId);
  if (!together) {
    return null;
  }
  const { membership, declined, decline, close } = together;
  const place = (bar: ReactNode) => (root === document.body ? bar : createPortal(bar, root));
  // A new session's invitation replaces the news that the last one has ended.
  const offer =
    membership.stage === "out" || endedId
      ? offers?.find(({ sessionId }) => sessionId !== endedId && !declined.includes(sessionId))
      : undefined;

  function renderBar(): ReactNode {
    if (offer) {
      return place(<InvitationBar offer={offer} onDismiss={() => decline(offer.sessionId)} />);
    }
    if (membership.stage === "in") {
      return <membership.screens.SessionBar {...page} place={place} />;
    }
    const hasFailed = membership.stage === "failed";
    return (
      membership.stage !== "out" &&
      place(
        <section
          className={`together-bar ${hasFailed ? "is-warning" : ""}`}
          aria-label={words.together.title}
        >
          <Icon name={hasFailed ? "warning" : "people"} />
          <p className="together-text" role={hasFailed ? "alert" : undefined}>
            {hasFailed ? words.together.loadFailed : words.together.joining}
          </p>
          <Button onClick={close}>{hasFailed ? words.dismiss : words.cancel}</Button>
        </section>,
      )
    );
  }

  return (
    <>
      {renderBar()}
      {offers && (
        <span className="for-readers" aria-live="polite">
          {offer && invitationText(offer)}
        </span>
      )}
    </>
  );
}
