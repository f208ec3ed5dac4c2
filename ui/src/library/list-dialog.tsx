import { removeCollection, renameCollection } from "@reelpass/client/store/collections.ts";
import { isVideo } from "@reelpass/client/store/database.ts";
import { expireLinks, removeLinks, shareLinksOf } from "@reelpass/client/store/share-links.ts";
import { removeVideo, renameVideo } from "@reelpass/client/store/videos.ts";
import { formatCount } from "@reelpass/shared/format";
import { closeDialog, Dialog, FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { LinkForm } from "../links/link-form.tsx";
import { NewLinkDialog } from "../links/new-link-dialog.tsx";
import { formFor } from "../links/target-form.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { AddVersionDialog, CollectionDialog } from "./arrange-dialogs.tsx";
import { LinkHistory } from "./link-history.tsx";
import { groupIdOf, type TeamRows } from "./use-team-rows.ts";

export type DialogRequest =
  | { type: "newLink" | "rename" | "delete" | "place" | "editLink" | "history"; id: string }
  | { type: "addVersion"; id: string; files: File[] }
  | { type: "expireLinks" | "deleteLinks"; ids: string[] };

interface Props {
  dialog: DialogRequest;
  rows: TeamRows;
  onLink(url: Promise<string>): Promise<void>;
  onClose(): void;
}

/** Shows the dialog that a row asked for. Rendered outside the list, whose rows unmount as it scrolls. */
export function ListDialog({ dialog, rows, onLink, onClose }: Props) {
  const { team } = useWorkspace();
  if ("ids" in dialog) {
    const { ids } = dialog;
    const links = formatCount(ids.length, "link");
    return dialog.type === "expireLinks" ? (
      <FormDialog
        title={`Expire ${links}?`}
        action="Expire"
        onSubmit={() => expireLinks(team.id, ids)}
        onClose={onClose}
      >
        <p>Anyone watching is stopped. You can extend an expired link later.</p>
      </FormDialog>
    ) : (
      <FormDialog
        title={`Delete ${links}?`}
        action="Delete"
        isDangerous
        onSubmit={() => removeLinks(team.id, ids)}
        onClose={onClose}
      >
        <p>Anyone watching is stopped. This cannot be undone.</p>
      </FormDialog>
    );
  }

  const { id } = dialog;
  const shareLinks = shareLinksOf(team.id);
  const link = rows.links.get(id);
  const video = rows.targets.get(link?.value.videoId ?? id);
  if (!video) {
    return (
      <FormDialog title="It has been deleted" action="OK" onSubmit={async () => undefined} onClose={onClose}>
        <p>It is no longer in the team's list.</p>
      </FormDialog>
    );
  }
  const versions = rows.groups.get(groupIdOf(video))?.versions ?? [];
  const form = { ...formFor(video, versions), onCancel: closeDialog };
  const noun = isVideo(video) ? "video" : "collection";
  switch (dialog.type) {
    case "addVersion":
      return (
        isVideo(video) && (
          <AddVersionDialog video={video} count={versions.length} dropped={dialog.files} onClose={onClose} />
        )
      );
    case "place":
      return isVideo(video) && <CollectionDialog video={video} onClose={onClose} />;
    case "newLink":
      return <NewLinkDialog target={video} versions={versions} onLink={onLink} onClose={onClose} />;
    case "editLink":
      return (
        <Dialog title="Edit link" onClose={onClose}>
          <LinkForm
            {...form}
            link={link}
            action="Save"
            onSubmit={(input) => shareLinks.update({ linkId: id, ...input }).then(closeDialog)}
          />
        </Dialog>
      );
    case "history":
      return (
        <Dialog title="History and views" onClose={onClose}>
          {link && <LinkHistory link={link} />}
        </Dialog>
      );
    case "rename":
      return (
        <FormDialog
          title={`Rename ${noun}`}
          action="Rename"
          onSubmit={(field) => (isVideo(video) ? renameVideo : renameCollection)(team.id, id, field("title"))}
          onClose={onClose}
        >
          <Field label="Title" name="title" defaultValue={video.value.title} dir="auto" required />
        </FormDialog>
      );
    // Asked only where the server has no trash.
    case "delete":
      return (
        <FormDialog
          title={`Delete this ${noun}?`}
          action="Delete"
          isDangerous
          onSubmit={() =>
            isVideo(video)
              ? removeVideo(team.id, ...versions.map((each) => each.id))
              : removeCollection(team.id, id)
          }
          onClose={onClose}
        >
          <p>
            <bdi>“{video.value.title}”</bdi> goes with all its{" "}
            {isVideo(video)
              ? `${versions.length > 1 ? `${versions.length} versions, ` : ""}links and comments.`
              : "links. Its videos stay."}{" "}
            This cannot be undone.
          </p>
        </FormDialog>
      );
  }
}
