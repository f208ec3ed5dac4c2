import { STANDARD_POLICY } from "@reelpass/shared/link-rules";
import { CopyLinkFace } from "@reelpass/ui/links/copy-link-face.tsx";
import { linkStartOf } from "@reelpass/ui/links/link-start.ts";
import { PosterFace } from "@reelpass/ui/workspace/poster-face.tsx";
import { SyncTag } from "@reelpass/ui/workspace/sync-tag.tsx";
import {
  CommentsButton,
  CopyRow,
  ExistingLinkLine,
  HeadingRow,
  NewLinkLine,
  ShareRow,
  TitleRow,
} from "../popup/card-parts.tsx";
import { collectionOf } from "../popup/existing-links.ts";
import type { Found } from "../popup/found.ts";
import { PopupFooter, PopupHeader } from "../popup/frame-parts.tsx";
import { versionNumberOf } from "../popup/previous-shares.ts";
import type { DeviceSnapshot, VideoSnapshot } from "./snapshot.ts";

export interface InstantState {
  device: DeviceSnapshot;
  video: VideoSnapshot;
  found: Found;
  posterUrl: string | null | undefined;
  /** Whether the worker was running when the device was read. */
  isCurrent: boolean;
  openCount?: number;
  /** The link that has just been copied. */
  copiedId?: string;
}

export interface InstantActions {
  /** Passes the click that is being handled to the full popup. */
  passClick(): void;
  onCopy(): void;
  onComments(): void;
  onFile(file: File): void;
  onSwitchTeam(teamId: string): void;
  onPosterError(): void;
}

/** The usual case, laid out exactly as `Popup` and `VideoCard` lay it out. */
export function InstantView({ state, actions }: { state: InstantState; actions: InstantActions }) {
  const { device, video, found } = state;
  const { session, team, sync, unread, unreadTeamIds } = device;
  const { shares, link } = video;
  const { passClick } = actions;
  const { summary, needs } = linkStartOf(team.linkPolicy ?? STANDARD_POLICY);
  const kind = shares.earlier?.facts.media?.mediaKind;
  return (
    <main className="popup">
      <PopupHeader
        device={device}
        unread={unread}
        unreadTeamIds={unreadTeamIds}
        onSwitchTeam={actions.onSwitchTeam}
      >
        <SyncTag state={sync} isCurrent={state.isCurrent} />
      </PopupHeader>
      <section className="popup-card stack" aria-label={found.title}>
        <HeadingRow
          found={found}
          copy={shares.earlier}
          version={versionNumberOf(shares)}
          picture={<PosterFace url={state.posterUrl} kind={kind} onError={actions.onPosterError} />}
        >
          <TitleRow title={shares.earlier?.value.title ?? found.title} onRename={passClick} />
          {link ? (
            <ExistingLinkLine
              link={link}
              collection={collectionOf(link, shares.stacks)}
              now={Date.now() + session.clockOffset}
            />
          ) : (
            <NewLinkLine summary={summary} needs={needs} />
          )}
        </HeadingRow>
        {link ? (
          <CopyRow
            link={link}
            isExpanded={false}
            onToggle={passClick}
            copyButton={(look) => (
              <CopyLinkFace {...look} isCopied={state.copiedId === link.id} onClick={actions.onCopy} />
            )}
          />
        ) : (
          <ShareRow onShare={passClick} onOptions={passClick} />
        )}
        {found.elementId && <CommentsButton openCount={state.openCount} onClick={actions.onComments} />}
      </section>
      <PopupFooter session={session} onFile={actions.onFile} onRecord={passClick} />
    </main>
  );
}
