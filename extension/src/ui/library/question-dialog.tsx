import { formatCount } from "@reelpass/shared/format";
import { expireLinks, removeLinks, shareLinksOf } from "../../store/share-links.ts";
import { removeVideo, renameVideo } from "../../store/videos.ts";
import { closeDialog, Dialog, FormDialog } from "../dialog.tsx";
import { Field } from "../field.tsx";
import { LinkForm } from "../links/link-form.tsx";
import { useWorkspace } from "../workspace.ts";
import { LinkHistory } from "./link-history.tsx";
import type { TeamRows } from "./use-team-rows.ts";

export type Question =
  | { about: "newLink" | "renameVideo" | "deleteVideo" | "editLink" | "history"; id: string }
  | { about: "expireLinks" | "deleteLinks"; ids: string[] };

interface Props {
  question: Question;
  rows: TeamRows;
  onLink(url: string): Promise<void>;
  onClose(): void;
}

/** Kept outside the list, whose rows come and go as it scrolls. */
export function QuestionDialog({ question, rows, onLink, onClose }: Props) {
  const { team } = useWorkspace();
  if ("ids" in question) {
    const { ids } = question;
    const links = formatCount(ids.length, "link");
    return question.about === "expireLinks" ? (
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

  const { about, id } = question;
  const shareLinks = shareLinksOf(team.id);
  const link = rows.links.get(id);
  const video = rows.groups.get(link?.value.videoId ?? id)?.video;
  if (!video) {
    return (
      <FormDialog title="It has been deleted" action="OK" onSubmit={async () => undefined} onClose={onClose}>
        <p>It is no longer in the team's list.</p>
      </FormDialog>
    );
  }
  const form = { isEmbed: video.value.source.kind === "embed", onCancel: closeDialog };
  switch (about) {
    case "newLink":
      return (
        <Dialog title="New link" onClose={onClose}>
          <LinkForm
            {...form}
            action="Create link"
            onSubmit={async (input) => {
              const { url } = await shareLinks.create({ videoId: id, ...input });
              closeDialog();
              await onLink(url);
            }}
          />
        </Dialog>
      );
    case "editLink":
      return (
        <Dialog title="Edit link" onClose={onClose}>
          <LinkForm
            {...form}
            link={link?.value}
            action="Save"
            onSubmit={(input) => shareLinks.update({ linkId: id, ...input }).then(closeDialog)}
          />
        </Dialog>
      );
    case "history":
      return (
        <Dialog title="History and views" onClose={onClose}>
          {link && <LinkHistory link={link} />}
          <button type="button" onClick={closeDialog}>
            Close
          </button>
        </Dialog>
      );
    case "renameVideo":
      return (
        <FormDialog
          title="Rename video"
          action="Rename"
          onSubmit={(field) => renameVideo(team.id, id, field("title"))}
          onClose={onClose}
        >
          <Field label="Title" name="title" defaultValue={video.value.title} dir="auto" required />
        </FormDialog>
      );
    case "deleteVideo":
      return (
        <FormDialog
          title="Delete this video?"
          action="Delete"
          isDangerous
          onSubmit={() => removeVideo(team.id, id)}
          onClose={onClose}
        >
          <p>
            <bdi>“{video.value.title}”</bdi> goes with all its links and comments. This cannot be undone.
          </p>
        </FormDialog>
      );
  }
}
