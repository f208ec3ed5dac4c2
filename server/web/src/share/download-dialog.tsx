import type { SharedVideo } from "@reelpass/shared/api";
import { Dialog } from "@reelpass/ui/kit/dialog.tsx";
import { Icon } from "@reelpass/ui/kit/icon.tsx";
import { localBytes } from "@reelpass/ui/messages/formats.ts";
import { onThisHost } from "../server-url.ts";
import { pageWords } from "./messages/page-words.ts";
import "./download-dialog.css";

/** Offers the original and its H.264 copy, or says what the download waits for. */
export function DownloadDialog({ downloads, onClose }: Pick<SharedVideo, "downloads"> & { onClose(): void }) {
  const words = pageWords.delivery;
  return (
    <Dialog title={pageWords.bar.download} onClose={onClose}>
      {downloads.length === 0 && <p>{words.afterApproval}</p>}
      {downloads.map(({ file, url, size, extension }) => (
        <a key={file} className="download-choice row" href={onThisHost(url)} download>
          <span className="grow">
            <strong>{words[file]}</strong>{" "}
            <span className="muted small">
              {extension.toUpperCase()} · {localBytes(size)}
              {file === "copy" && ` · ${words.copyHint}`}
            </span>
          </span>
          <Icon name="download" />
        </a>
      ))}
    </Dialog>
  );
}
