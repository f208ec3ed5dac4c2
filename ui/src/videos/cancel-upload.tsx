import type { Video } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import type { Transfer } from "@reelpass/client/store/transfer.ts";
import { cancelUpload, isRecording } from "@reelpass/client/store/videos.ts";
import { quoted } from "@reelpass/shared/format";
import { FormDialog } from "../kit/dialog.tsx";
import { LinkEffects } from "../links/link-effects.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

interface CancelUploadProps {
  video: Video;
  transfer: Transfer;
  onClose(): void;
}

export function CancelUpload({ video: { teamId, id, value }, transfer, onClose }: CancelUploadProps) {
  const hasTrash = serverSupports(useWorkspace().session, "trash");
  return (
    <FormDialog
      onClose={onClose}
      title={`Stop sharing ${quoted(value.title)}?`}
      action="Stop sharing"
      isDangerous
      onSubmit={() => cancelUpload(transfer)}
    >
      {transfer.isReplacement ? (
        <p>The upload ends. It keeps its links and comments, and has no file until one is uploaded.</p>
      ) : (
        <>
          <p>
            The upload ends, and what has arrived is discarded. It{" "}
            {hasTrash ? "moves to the trash, with any comments but no file" : "is deleted"}.
          </p>
          <LinkEffects teamId={teamId} change={{ type: "delete", videoIds: [id] }} />
        </>
      )}
      {isRecording(transfer) && <p>You can then save the recording to this device.</p>}
    </FormDialog>
  );
}
