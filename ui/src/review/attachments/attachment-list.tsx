import { isPictureType } from "@reelpass/shared/attachment-types";
import type { Attachment } from "@reelpass/shared/attachments";
import { quoted } from "@reelpass/shared/format";
import { MINUTE } from "@reelpass/shared/time";
import { useContext, useEffect, useState } from "react";
import { Button } from "../../kit/button.tsx";
import { Dialog } from "../../kit/dialog.tsx";
import { Icon } from "../../kit/icon.tsx";
import { useAction } from "../../kit/use-action.tsx";
import { localBytes } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { fileKey } from "./accept-files.ts";
import { AttachmentSource, readOnce } from "./attachment-reader.ts";
import { FileChip } from "./file-chips.tsx";
import { toBlobUrl, useBlobUrl } from "./use-blob-url.ts";
import "./attachments.css";

function save(blob: Blob, name: string): void {
  const href = toBlobUrl(blob);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MINUTE);
}

/** Loads a picture. One that cannot be loaded or decoded is `broken`, and is offered as a plain file instead. */
function usePicture(attachment: Attachment) {
  const { read } = useContext(AttachmentSource);
  const { id, name, size, type, url } = attachment;
  const [picture, setPicture] = useState<Blob | "broken">();
  useEffect(() => {
    if (isPictureType(type)) {
      readOnce(read, { id, name, size, type, url }).then(setPicture, () => setPicture("broken"));
    }
  }, [read, id, name, size, type, url]);
  return {
    isPicture: isPictureType(type) && picture !== "broken",
    src: useBlobUrl(picture === "broken" ? undefined : picture),
    onError: () => setPicture("broken"),
  };
}

function AttachmentItem({ attachment }: { attachment: Attachment }) {
  const { read, isSending } = useContext(AttachmentSource);
  const { name, size, url } = attachment;
  const { isPicture, src, onError } = usePicture(attachment);
  const [isOpen, setIsOpen] = useState(false);
  const { run, isBusy, error } = useAction();
  const download = () =>
    run(async () => {
      const blob = await readOnce(read, attachment).catch((cause) => {
        throw new Error(words.attachments.unavailable(quoted(name)), { cause });
      });
      save(blob, name);
    });
  return (
    <li>
      {isPicture ? (
        <Button
          className="attachment-picture"
          aria-label={words.attachments.open(name)}
          aria-busy={!src}
          title={name}
          onClick={() => setIsOpen(true)}
        >
          {src ? <img src={src} alt="" onError={onError} /> : <Icon name="image" />}
        </Button>
      ) : (
        <Button className="file-chip" icon="download" title={name} aria-busy={isBusy} onClick={download}>
          <bdi className="clip">{name}</bdi> <span className="muted">{localBytes(size)}</span>
        </Button>
      )}
      {isSending && !url && <progress aria-label={words.attachments.uploading(name)} />}
      {isBusy && <progress aria-label={words.attachments.download} />}
      {error}
      {isOpen && (
        <Dialog title={name} isWide onClose={() => setIsOpen(false)}>
          <img className="attachment-large" src={src} alt={name} />
          <div className="row end">
            <span className="muted">{localBytes(size)}</span>
            <Button icon="download" onClick={download}>
              {words.attachments.download}
            </Button>
          </div>
        </Dialog>
      )}
    </li>
  );
}

interface AttachmentListProps {
  /** `files` are those of a guest's comment that is not sent yet. */
  comment: { attachments?: Attachment[]; files?: File[] };
}

/** A comment's files: pictures as thumbnails that open larger, and others as a name and size that download. */
export function AttachmentList({ comment: { attachments = [], files = [] } }: AttachmentListProps) {
  return (
    attachments.length + files.length > 0 && (
      <ul className="attachments small" aria-label={words.attachments.list}>
        {attachments.map((attachment) => (
          <AttachmentItem key={attachment.id} attachment={attachment} />
        ))}
        {files.map((file) => (
          <FileChip key={fileKey(file)} file={file} />
        ))}
      </ul>
    )
  );
}
