import { formatDuration } from "@reelpass/shared/format";
import { guardInputMethod } from "@reelpass/ui/guard-input-method.ts";
import { WatermarkContext } from "@reelpass/ui/player/watermark.tsx";
import { useNow } from "@reelpass/ui/use-now.ts";
import { useEffect, useSyncExternalStore } from "react";
import { BrandContext } from "../brand-mark.tsx";
import { MessageCard } from "../message-card.tsx";
import { lastPathSegment } from "../server-url.ts";
import type { Access } from "./access.ts";
import { CollectionScreen } from "./collection-screen.tsx";
import { EmailScreen } from "./email-screen.tsx";
import { ClosedNote } from "./interruption.tsx";
import { PasswordScreen } from "./password-screen.tsx";
import type { Stage } from "./stage.ts";
import { useBrand } from "./use-brand.ts";
import { WatchScreen } from "./watch-screen.tsx";
import { WithdrawnScreen } from "./withdrawn-screen.tsx";

const MESSAGES = {
  missing: {
    icon: "link",
    title: "This link is not available",
    text: "It may have been deleted or mistyped. If it was only just made, it opens here as soon as the sender is online.",
  },
  closed: {
    icon: "link",
    title: "This link is not available",
    text: "It has been closed. Ask the sender if you still need this video.",
  },
  expired: {
    icon: "clock",
    title: "This link has expired",
    text: "Ask the sender to extend it, or for a new one.",
  },
  grantEnded: {
    icon: "clock",
    title: "This address no longer works",
    text: "Open the share link that you were sent.",
  },
  ended: {
    icon: "lock",
    title: "Your access has ended",
    text: "Ask the sender if you still need this video.",
  },
  unreachable: {
    icon: "warning",
    title: "The server cannot be reached",
    text: "This page keeps trying by itself.",
  },
} as const;

function WaitingScreen({ reason, until }: { reason: "locked" | "rateLimited"; until: number }) {
  const left = <span role="timer">{formatDuration(Math.ceil((until - useNow(500)) / 1000))}</span>;
  return reason === "locked" ? (
    <MessageCard icon="lock" title="Locked after too many wrong passwords">
      <p className="muted">You can try again in {left}. If the sender unlocks it sooner, reload this page.</p>
    </MessageCard>
  ) : (
    <MessageCard icon="clock" title="Too many tries just now">
      <p className="muted">This page carries on by itself in {left}.</p>
    </MessageCard>
  );
}

interface PageProps {
  access: Access;
  stage: Stage;
}

function Screen({ state, access, stage }: PageProps & { state: ReturnType<Access["getState"]> }) {
  switch (state.screen) {
    case "video":
      return <WatchScreen key={state.video.videoId} {...state} stage={stage} access={access} />;
    case "collection":
      return <CollectionScreen {...state} access={access} />;
    case "withdrawn":
      return <WithdrawnScreen {...state} access={access} />;
    case "password":
      return <PasswordScreen {...state} access={access} />;
    case "email":
      return <EmailScreen {...state} access={access} />;
    case "waiting":
      return <WaitingScreen {...state} />;
    case "loading":
      return (
        <MessageCard icon="film" title="Opening the video">
          <progress aria-label="Opening" />
        </MessageCard>
      );
    default: {
      const { text, ...heading } = MESSAGES[state.screen];
      return (
        <MessageCard {...heading}>
          <ClosedNote text={text} />
        </MessageCard>
      );
    }
  }
}

export function SharePage({ access, stage }: PageProps) {
  const state = useSyncExternalStore(access.subscribe, access.getState);
  const brand = useBrand(
    "token" in state
      ? state.token
      : state.screen === "password" || state.screen === "email"
        ? lastPathSegment()
        : undefined,
  );
  useEffect(guardInputMethod, []);
  return (
    <BrandContext value={brand}>
      <WatermarkContext
        value={state.screen === "video" && state.video.watermark ? state.video.viewerEmail : null}
      >
        <Screen state={state} access={access} stage={stage} />
      </WatermarkContext>
    </BrandContext>
  );
}
