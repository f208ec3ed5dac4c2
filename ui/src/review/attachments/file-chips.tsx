import { isPictureType } from "@reelpass/shared/attachment-types";
import { useState } from "react";
import { Alert } from "../../kit/alert.tsx";
import { IconButton } from "../../kit/button.tsx";
import { Icon } from "../../kit/icon.tsx";
import { localBytes } from "../../messages/formats.ts";
import { words } from "../../messages/words.ts";
import { fileKey } from "./accept-files.ts";
import { useUploadProgress } from "./upload-progress.ts";
import { useBlobUrl } from "./use-blob-url.ts";
import type { DraftFiles } from "./use-draft-files.ts";
import "./attachments.css";

/** A file that is still on this device, with its progress while it is sent. */
export function FileChip({ file, onRemove }: { file: File; onRemove?(): void }) {
  const [isBroken, setIsBroken] = useState(false);
  const preview = useBlobUrl(isPictureType(file.type) && !isBroken ? file : undefined);
  const progress = useUploadProgress(file);
  return (
    <li className="file-chip">
      {preview ? <img src={preview} alt="" onError={() => setIsBroken(true)} /> : <Icon name="file" />}
      <bdi className="clip" title={file.name}>
        {file.name}
      </bdi>
      <span className="muted">{localBytes(file.size)}</span>
      {progress !== undefined && (
        <progress value={progress} aria-label={words.attachments.uploading(file.name)} />
      )}
      {progress === undefined && onRemove && (
        <IconButton icon="close" label={words.attachments.remove(file.name)} onClick={onRemove} />
      )}
    </li>
  );
}

/** A draft's files, and why any were left out. */
export function FileChips({ draft, disabled }: { draft: DraftFiles; disabled?: boolean }) {
  const { files, problems, remove } = draft;
  return (
    <>
      {files.length > 0 && (
        <ul className="attachments in-draft small" aria-label={words.attachments.list}>
          {files.map((file) => (
            <FileChip key={fileKey(file)} file={file} onRemove={disabled ? undefined : () => remove(file)} />
          ))}
        </ul>
      )}
      {problems.length > 0 && <Alert className="error">{problems.join(" ")}</Alert>}
    </>
  );
}
