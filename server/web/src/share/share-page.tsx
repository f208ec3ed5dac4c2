import { formatDuration } from "@reelpass/shared/format";
import { guardInputMethod } from "@reelpass/ui/guard-input-method.ts";
import { WatermarkContext } from "@reelpass/ui/player/watermark.tsx";
import { TogetherBar } from "@reelpass/ui/together/together-bar.tsx";
import { useNow } from "@reelpass/ui/use-now.ts";
import { useEffect, useSyncExternalStore } from "react";
import { BrandContext } from "../brand-mark.tsx";
import { lastPathSegment } from "../server-url.ts";
import type { Access } from "./access.ts";
import { CollectionScreen } from "./collection-screen.tsx";
import { EmailScreen } from "./email-screen.tsx";
import { GuestCard } from "./guest-card.tsx";
import { GuestTogether } from "./guest-together.tsx";
import { ClosedNote } from "./interruption.tsx";
import { useLanguage } from "./language-menu.tsx";
import { pageWords } from "./messages/page-words.ts";
import { PasswordScreen } from "./password-screen.tsx";
import type { Stage } from "./stage.ts";
import { useBrand } from "./use-brand.ts";
import { useOutboxSender } from "./use-outbox.ts";
import { WatchScreen } from "./watch-screen.tsx";
import { withElement } from "./with-element.tsx";
import { WithdrawnScreen } from "./withdrawn-screen.tsx";

const ICONS = {
  missing: "link",
  closed: "link",
  expired: "clock",
  grantEnded: "clock",
  ended: "lock",
  unreachable: "warning",
} as const;

function WaitingScreen({ reason, until }: { reason: "locked" | "rateLimited"; until: number }) {
  const words = pageWords.waiting;
  const left = <span role="timer">{formatDuration(Math.ceil((until - useNow(500)) / 1000))}</span>;
  return reason === "locked" ? (
    <GuestCard icon="lock" title={words.locked}>
      <p className="muted">{withElement(words.lockedText, left)}</p>
    </GuestCard>
  ) : (
    <GuestCard icon="clock" title={words.limited}>
      <p className="muted">{withElement(words.limitedText, left)}</p>
    </GuestCard>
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
      return (
        <>
          <TogetherBar />
          <WithdrawnScreen {...state} access={access} />
        </>
      );
    case "password":
      return <PasswordScreen {...state} access={access} />;
    case "email":
      return <EmailScreen {...state} access={access} />;
    case "waiting":
      return <WaitingScreen {...state} />;
    case "loading":
      return (
        <GuestCard icon="film" title={pageWords.opening}>
          <progress aria-label={pageWords.loading} />
        </GuestCard>
      );
    default: {
      const [title, text] = pageWords.closed[state.screen];
      return (
        <GuestCard icon={ICONS[state.screen]} title={title}>
          <ClosedNote text={text} />
        </GuestCard>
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
  useOutboxSender("token" in state ? state : undefined, access.refresh);
  useLanguage();
  useEffect(guardInputMethod, []);
  return (
    <BrandContext value={brand}>
      <WatermarkContext
        value={state.screen === "video" && state.video.watermark ? state.video.viewerEmail : null}
      >
        <GuestTogether state={state} access={access}>
          <Screen state={state} access={access} stage={stage} />
        </GuestTogether>
      </WatermarkContext>
    </BrandContext>
  );
}
