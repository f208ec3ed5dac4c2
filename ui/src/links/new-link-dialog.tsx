import { type Collection, isVideo, type Video } from "@reelpass/client/store/database.ts";
import { shareLinksOf } from "@reelpass/client/store/share-links.ts";
import type { LinkInput } from "@reelpass/shared/link-input";
import { closeDialog, Dialog } from "../kit/dialog.tsx";
import { LinkForm } from "./link-form.tsx";
import { formFor } from "./target-form.ts";

interface NewLinkDialogProps {
  target: Video | Collection;
  versions?: Video[];
  onLink(url: Promise<string>): Promise<void>;
  onClose(): void;
}

export function NewLinkDialog({ target, versions = [], onLink, onClose }: NewLinkDialogProps) {
  async function create(input: LinkInput): Promise<string> {
    const shown = isVideo(target) ? { videoId: target.id } : { collectionId: target.id };
    const { url } = await shareLinksOf(target.teamId).create({ ...shown, ...input });
    closeDialog();
    return url;
  }
  return (
    <Dialog title="New link" onClose={onClose}>
      <LinkForm
        {...formFor(target, versions)}
        action="Create link"
        onSubmit={(input) => onLink(create(input))}
        onCancel={closeDialog}
      />
    </Dialog>
  );
}
