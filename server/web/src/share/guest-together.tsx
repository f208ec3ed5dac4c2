import { API_PREFIX } from "@reelpass/shared/paths";
import type { Invitation } from "@reelpass/shared/together/messages";
import { GUEST_TOGETHER_PATH } from "@reelpass/shared/together/paths";
import { MenuItem } from "@reelpass/ui/kit/menu.tsx";
import { words } from "@reelpass/ui/messages/words.ts";
import type { Offer } from "@reelpass/ui/together/invitation-bar.tsx";
import type { SessionPage } from "@reelpass/ui/together/session/use-page-in-session.ts";
import { TogetherBar } from "@reelpass/ui/together/together-bar.tsx";
import { TogetherProvider } from "@reelpass/ui/together/together-provider.tsx";
import { TogetherContext, useTogether } from "@reelpass/ui/together/use-together.ts";
import { createContext, type ReactNode, useContext, useEffect, useEffectEvent, useState } from "react";
import { serverUrl } from "../server-url.ts";
import type { Access } from "./access.ts";
import { guestName, onGuestNameChange } from "./guest-name.tsx";

interface Invited {
  /** Absent while the link has no session on. */
  offer?: Offer;
  /** Takes what a page's socket has said. */
  setInvitation(invitation: Invitation | null): void;
}

const InvitedContext = createContext<Invited>({ setInvitation: () => undefined });

export const useSetInvitation = () => useContext(InvitedContext).setInvitation;

interface GuestTogetherProps {
  access: Access;
  state: ReturnType<Access["getState"]>;
  children: ReactNode;
}

/** Keeps a guest's invitation and session from one of the link's screens to the next. */
export function GuestTogether({ access, state, children }: GuestTogetherProps) {
  const together = useTogether();
  const [invitation, setInvitation] = useState<Invitation | null>(null);
  // A video that is withdrawn under a follower must not count as their walking off.
  const [here, setHere] = useState<string>();
  const shown =
    state.screen === "video" ? state.video.videoId : state.screen === "withdrawn" ? here : undefined;
  if (shown !== here) {
    setHere(shown);
  }

  // The screen that replaces the video says why access has ended.
  const hasAccess = "grantToken" in state;
  const drop = useEffectEvent(() => {
    setInvitation(null);
    if (together.membership.stage !== "out") {
      together.close();
    }
  });
  useEffect(() => void (hasAccess || drop()), [hasAccess]);

  const session = together.membership.stage === "in" ? together.membership.session : undefined;
  useEffect(() => session && onGuestNameChange(session.rename), [session]);

  function token(): string {
    const now = access.getState();
    return "grantToken" in now ? now.grantToken : "";
  }

  const offer = invitation && {
    ...invitation,
    join: () =>
      together.join({
        url: serverUrl + API_PREFIX + GUEST_TOGETHER_PATH,
        token,
        entry: { type: "join", sessionId: invitation.sessionId, name: guestName() ?? undefined },
      }),
  };
  return (
    <TogetherProvider together={together} here={shown} goTo={(videoId) => access.goTo(videoId)}>
      <InvitedContext value={{ offer: offer ?? undefined, setInvitation }}>{children}</InvitedContext>
    </TogetherProvider>
  );
}

export function GuestTogetherBar(page: SessionPage) {
  const { offer } = useContext(InvitedContext);
  return <TogetherBar {...page} offers={offer ? [offer] : []} />;
}

/** The way into a session for a guest who has left it, or turned it down. */
export function TogetherItem() {
  const { offer } = useContext(InvitedContext);
  const isOut = useContext(TogetherContext)?.membership.stage === "out";
  return (
    offer &&
    isOut && (
      <MenuItem icon="people" onSelect={offer.join}>
        {words.together.title}
      </MenuItem>
    )
  );
}
