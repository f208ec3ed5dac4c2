import type { Video } from "@reelpass/client/store/database.ts";
import type { TransferError } from "@reelpass/client/store/transfer-error.ts";
import { quoted } from "@reelpass/shared/format";
import { stackIdOf } from "@reelpass/shared/stacks";
import { FormDialog } from "@reelpass/ui/kit/dialog.tsx";
import { LinkEffects, NEW_VERSION_ID } from "@reelpass/ui/links/link-effects.tsx";
import { PosterImage } from "@reelpass/ui/workspace/poster.tsx";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useEffect, useState } from "react";
import { browser } from "wxt/browser";
import { findSourceError } from "../../capture/check-source.ts";
import type { FoundVideo } from "../../capture/find-videos.ts";
import { saveCopy } from "./save-copy.ts";

interface SaveDialogProps {
  found: FoundVideo;
  /** The video that it can be the next version of. */
  next?: { after: Video; version: number };
  /** Whether a comment waits for the answer. */
  isSending: boolean;
  onSaved(videoId: string): void;
  onClose(): void;
}

/** Asks before a page's video is copied for the team, and says what that does to links. */
export function SaveDialog({ found, next, isSending, onSaved, onClose }: SaveDialogProps) {
  const { session, team } = useWorkspace();
  const { source } = found;
  const [isSeparate, setIsSeparate] = useState(false);
  const [sourceError, setSourceError] = useState<TransferError | null>(null);
  const stacked = isSeparate ? undefined : next;

  async function check(): Promise<TransferError | null> {
    const isFile = source?.kind === "address" || source?.kind === "element";
    const error = isFile ? await findSourceError(source, session.maxVideoBytes) : null;
    setSourceError(error);
    return error;
  }
  // Checked in advance, since a permission can be requested only in the same turn as the click.
  useEffect(() => void check(), []);

  async function save(): Promise<void> {
    const origins = sourceError?.recovery.origins;
    if (origins && !(await browser.permissions.request({ origins }))) {
      throw new Error("Without that permission it cannot be copied, so nothing was saved.");
    }
    const error = await check();
    if (error) {
      throw error;
    }
    onSaved(await saveCopy(team.id, found, stacked?.after));
  }

  const verb = stacked ? "Add" : "Save";
  return (
    <FormDialog
      title={stacked ? `Add this cut as version ${stacked.version}?` : "Save this video for the team?"}
      action={isSending ? `${verb} and send` : `${verb} ${stacked ? "version" : "video"}`}
      onSubmit={save}
      onClose={onClose}
    >
      <div className="row">
        <PosterImage url={found.frame ?? found.posterUrl} />
        <p className="grow panel-name" dir="auto">
          {stacked?.after.value.title ?? found.title}
        </p>
      </div>
      <p>
        {source?.kind === "embed" ? "This adds the video" : "This saves a copy"} to the library of{" "}
        {quoted(team.name)}, where the whole team can watch it and read its comments. No link is made.
      </p>
      {stacked && (
        <LinkEffects
          teamId={team.id}
          change={{ type: "addVersion", stackId: stackIdOf(stacked.after), videoId: NEW_VERSION_ID }}
        />
      )}
      {next && (
        <label className="row">
          <input
            type="checkbox"
            checked={isSeparate}
            onChange={({ target }) => setIsSeparate(target.checked)}
          />
          Keep it as a separate video, which no link shows
        </label>
      )}
      {sourceError?.recovery.origins && (
        <p className="muted small">{sourceError.message} The browser asks for it next.</p>
      )}
    </FormDialog>
  );
}
