// The parts of a video's card. The instant popup draws these too, without React, so they may use no hooks.
// `data-control` names a control in both popups, so that a click or the focus can pass from one to the other.

import type { Collection, Link, Video } from "@reelpass/client/store/database.ts";
import { describeMedia } from "@reelpass/shared/describe-media";
import { quoted } from "@reelpass/shared/format";
import { Button } from "@reelpass/ui/kit/plain-button.tsx";
import type { CopyLinkLook } from "@reelpass/ui/links/copy-link-face.tsx";
import type { ReactNode } from "react";
import { guardsOf, isProtected } from "./existing-links.ts";
import type { Found } from "./found.ts";
import { describeLinkBriefly } from "./link-line.ts";

export interface HeadingProps {
  found: Found;
  /** The team's newest copy of it. */
  copy: Video | undefined;
  /** Shown on the poster, unless it is 0. */
  version: number;
  children: ReactNode;
}

/** A card's picture, with the video's version and length on it, beside its title. */
export function HeadingRow({
  found,
  copy,
  version,
  picture,
  children,
}: HeadingProps & { picture: ReactNode }) {
  const duration = found.duration ?? copy?.facts.media?.duration;
  const length = found.isLive ? "Live" : describeMedia({ ...copy?.facts.media, duration });
  return (
    <div className="popup-heading">
      <div className="popup-poster">
        {picture}
        {version > 0 && <span className="popup-badge">v{version}</span>}
        {length && <span className="popup-badge at-end">{length}</span>}
      </div>
      <div className="grow stack tight">{children}</div>
    </div>
  );
}

export function TitleRow({ title, onRename }: { title: string; onRename?(): void }) {
  return (
    <div className="row title-row">
      <h2 className="popup-title" dir="auto">
        {title}
      </h2>
      {onRename && (
        <Button
          data-control="rename"
          className="quiet"
          icon="edit"
          aria-label="Rename"
          title="Rename"
          onClick={onRename}
        />
      )}
    </div>
  );
}

interface NewLinkProps {
  subject?: string;
  summary: string;
  /** What the sender must supply, if anything. */
  needs: string | null;
  /** The link whose protection it would keep. */
  like?: Link;
}

/** Says what Share would make. */
export function NewLinkLine({ subject = "The link", summary, needs, like }: NewLinkProps) {
  const kept = like ? `, and keeps the earlier link's ${guardsOf(like)}` : "";
  return <p className="muted small">{`${subject} ${needs ? `needs ${needs}` : summary + kept}`}</p>;
}

/** Says how the link that Copy link gives is protected, and whether it shows more than this video. */
export function ExistingLinkLine({
  link,
  collection,
  now,
}: {
  link: Link;
  collection?: Collection;
  now: number;
}) {
  return (
    <>
      <p className="muted small popup-link-line">{describeLinkBriefly(link, now)}</p>
      {collection && (
        <p className="small popup-link-line">Opens the whole collection {quoted(collection.value.title)}</p>
      )}
    </>
  );
}

interface ShareRowProps {
  label?: string;
  /** False where the card's primary action is another. */
  isPrimary?: boolean;
  isBusy?: boolean;
  onShare(): void;
  onOptions(): void;
}

export function ShareRow({ label = "Share", isPrimary = true, isBusy, onShare, onOptions }: ShareRowProps) {
  return (
    <div className="row">
      {/* Named by its label, so that a click on Share never passes to a button that does something else. */}
      <Button
        data-control={label}
        className={isPrimary ? "primary grow" : "grow"}
        icon={isPrimary ? "link" : undefined}
        disabled={isBusy}
        onClick={onShare}
      >
        {label}
      </Button>
      <Button data-control="options" disabled={isBusy} onClick={onOptions}>
        Options
      </Button>
    </div>
  );
}

interface CopyRowProps {
  link: Link;
  isExpanded: boolean;
  onToggle(): void;
  copyButton(look: CopyLinkLook): ReactNode;
}

export function CopyRow({ link, isExpanded, onToggle, copyButton }: CopyRowProps) {
  const look = { "data-control": `copy ${link.id}`, className: "primary grow" };
  return (
    <div className="row">
      {copyButton({ ...look, icon: isProtected(link) ? "lock" : "link" })}
      <Button
        data-control="manage"
        icon="more"
        aria-label="Manage links"
        title="Manage links, or make a new one"
        aria-expanded={isExpanded}
        onClick={onToggle}
      />
    </div>
  );
}

/** Opens the side panel. */
export function CommentsButton({ openCount = 0, onClick }: { openCount?: number; onClick(): void }) {
  return (
    <Button
      data-control="comments"
      className={openCount > 0 ? undefined : "quiet"}
      icon="comment"
      title="Show the comments beside this page"
      onClick={onClick}
    >
      Comments {openCount > 0 && <span className="tag">{openCount} open</span>}
    </Button>
  );
}
