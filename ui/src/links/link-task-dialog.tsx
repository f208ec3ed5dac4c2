import type { Link } from "@reelpass/client/store/database.ts";
import { shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { quoted } from "@reelpass/shared/format";
import { Dialog, FormDialog } from "../kit/dialog.tsx";
import { LinkForm } from "./link-form.tsx";
import { LinkHistory } from "./link-history.tsx";
import { nameOfLink } from "./link-state.ts";
import { ReopenDialog } from "./reopen-dialog.tsx";
import { formFor } from "./target-form.ts";
import { targetOfLink, useShareTarget } from "./use-share-target.ts";

export type LinkTask = "edit" | "history" | "reopen" | "delete";

interface TaskProps {
  link: Link;
  onClose(): void;
}

function EditDialog({ link, onClose }: TaskProps) {
  const shared = useShareTarget(targetOfLink(link));
  return (
    shared && (
      <Dialog title="Edit link" onClose={onClose}>
        <LinkForm
          {...formFor(shared.target, shared.versions)}
          link={link}
          action="Save"
          onSubmit={(input) =>
            shareLinksOf(link.teamId)
              .update({ linkId: link.id, ...input })
              .then(onClose)
          }
          onCancel={onClose}
        />
      </Dialog>
    )
  );
}

/** The dialog for an item of a link's menu. */
export function LinkTaskDialog({ task, link, onClose }: TaskProps & { task: LinkTask }) {
  switch (task) {
    case "edit":
      return <EditDialog link={link} onClose={onClose} />;
    case "reopen":
      return <ReopenDialog link={link} onClose={onClose} />;
    case "history":
      return (
        <Dialog title="History and views" onClose={onClose}>
          <LinkHistory link={link} />
        </Dialog>
      );
    case "delete":
      return (
        <FormDialog
          title={`Delete ${quoted(nameOfLink(link))}?`}
          action="Delete"
          isDangerous
          onSubmit={() => shareLinksOf(link.teamId).remove({ linkId: link.id })}
          onClose={onClose}
        >
          <p>Anyone watching is stopped. This cannot be undone. To be able to reopen it, end it instead.</p>
        </FormDialog>
      );
  }
}
