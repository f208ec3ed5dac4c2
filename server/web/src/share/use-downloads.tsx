import type { SharedVideo } from "@reelpass/shared/api";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { MenuItem } from "@reelpass/ui/kit/menu.tsx";
import { useState } from "react";
import { onThisHost } from "../server-url.ts";
import { DownloadAllDialog } from "./download-all-dialog.tsx";
import { DownloadDialog } from "./download-dialog.tsx";
import type { AskAsGuest } from "./guest.ts";
import { pageWords } from "./messages/page-words.ts";
import { useIsNarrow } from "./use-is-narrow.ts";

/** Returns the bar's Download button, the menu's items, and their dialog to render outside the menu. */
export function useDownloads(ask: AskAsGuest, video: SharedVideo, isOffered: boolean) {
  const [dialog, setDialog] = useState<"one" | "all">();
  const isNarrow = useIsNarrow();
  const { downloads, downloadNeedsApproval } = video;
  if (!isOffered || !video.allowDownload) {
    return {};
  }
  const [original, copy] = downloads;
  const isWaiting = downloadNeedsApproval && !original && !video.embed;
  // With no choice to make, it starts at once.
  const link = original && !copy ? { href: onThisHost(original.url), download: true } : undefined;
  const isPrimary = video.comments !== "on";
  const className = isPrimary ? "primary" : "";
  const label = <span className={isNarrow ? "for-readers" : undefined}>{pageWords.bar.download}</span>;
  const close = () => setDialog(undefined);
  return {
    // Beside a review's own action, it shows only once an approval has opened it.
    button:
      original &&
      (isPrimary || downloadNeedsApproval) &&
      (link ? (
        <a className={`button ${className}`} {...link}>
          <Icon name="download" />
          {label}
        </a>
      ) : (
        <Button className={className} icon="download" onClick={() => setDialog("one")}>
          {label}
        </Button>
      )),
    items: (
      <>
        {(original || isWaiting) && (
          <MenuItem icon="download" link={link} onSelect={() => link || setDialog("one")}>
            {pageWords.bar.download}
            {!link && "…"}
          </MenuItem>
        )}
        {(video.collectionTitle !== null || video.versions.length > 1) && (
          <MenuItem icon="folder" onSelect={() => setDialog("all")}>
            {pageWords.delivery.all}…
          </MenuItem>
        )}
      </>
    ),
    dialog:
      (dialog === "one" && (original || isWaiting) && (
        <DownloadDialog downloads={downloads} onClose={close} />
      )) ||
      (dialog === "all" && <DownloadAllDialog ask={ask} onClose={close} />),
  };
}
