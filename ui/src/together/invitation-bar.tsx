import { isolated } from "@reelpass/shared/format";
import type { Invitation } from "@reelpass/shared/together/messages";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { words } from "../messages/words.ts";
import { wasIn } from "./use-together.ts";

export interface Offer extends Invitation {
  /** Tells a member who else is invited. */
  note?: string;
  join(): void;
}

export function invitationText({ sessionId, presenterName }: Invitation): string {
  if (wasIn(sessionId)) {
    return words.together.wasIn;
  }
  return presenterName ? words.together.invitedBy(isolated(presenterName)) : words.together.invited;
}

/** Offers a session. The page's player and focus stay as they are until the viewer joins. */
export function InvitationBar({ offer, onDismiss }: { offer: Offer; onDismiss(): void }) {
  const { title, join, rejoin, notNow } = words.together;
  return (
    <section className="together-bar" aria-label={title}>
      <Icon name="people" />
      <p className="together-text">
        {invitationText(offer)} <span className="muted">{offer.note}</span>
      </p>
      <Button className="quiet" onClick={onDismiss}>
        {notNow}
      </Button>
      <Button onClick={offer.join}>{wasIn(offer.sessionId) ? rejoin : join}</Button>
    </section>
  );
}
