import type { WaitingFile } from "@reelpass/client/store/database.ts";
import { readAttachment } from "@reelpass/client/store/read-attachment.ts";
import type { ReactNode } from "react";
import { AttachmentList } from "../review/attachments/attachment-list.tsx";
import { AttachmentSource } from "../review/attachments/attachment-reader.ts";

const IDLE = { read: readAttachment };
const SENDING = { read: readAttachment, isSending: true };

/** Lets the comments inside it read their attachments as a member. */
export function MemberAttachments({ isOnline, children }: { isOnline?: boolean; children: ReactNode }) {
  return <AttachmentSource value={isOnline ? SENDING : IDLE}>{children}</AttachmentSource>;
}

/** Files that exist only on this device, to be looked at or saved. */
export function UnsentFiles({ files }: { files: WaitingFile[] }) {
  return (
    <MemberAttachments>
      <AttachmentList comment={{ attachments: files.map((file) => ({ ...file, url: "" })) }} />
    </MemberAttachments>
  );
}
