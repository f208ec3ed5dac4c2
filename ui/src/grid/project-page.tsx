import { canKeepOffline } from "@reelpass/client/kept/choices.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { useState } from "react";
import { EmptyState } from "../kit/empty-state.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { DownloadItem } from "../library/download-item.tsx";
import { NotListed } from "../library/not-listed.tsx";
import { useTeamLibrary } from "../library/team-library.tsx";
import { KeepOfflineItem } from "../offline/keep-offline-item.tsx";
import { DeleteProjectDialog, RenameProjectDialog } from "../projects/project-dialogs.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { CardsPage } from "./cards-page.tsx";
import { DropPrompt } from "./drop-prompt.tsx";

export function ProjectPage({ projectId }: { projectId: string }) {
  const { canEdit, session, team } = useWorkspace();
  const library = useTeamLibrary();
  const [dialog, setDialog] = useState<"rename" | "delete">();
  const project = library?.projects.find(({ id }) => id === projectId);
  if (!project) {
    return library ? <NotListed noun="project" isInTrash={false} /> : <progress aria-label="Loading" />;
  }
  const canDownload = project.cards.length > 0 && serverSupports(session, "delivery");
  const menu = (canEdit || canDownload || canKeepOffline(session, team)) && (
    <MoreMenu label="Project actions">
      {canDownload && <DownloadItem selection={{ projectId }}>Download all</DownloadItem>}
      <KeepOfflineItem kind="project" row={project} />
      {canEdit && (
        <>
          <MenuItem icon="edit" onSelect={() => setDialog("rename")}>
            Rename…
          </MenuItem>
          <MenuSeparator />
          <MenuItem icon="trash" isDangerous onSelect={() => setDialog("delete")}>
            Delete project…
          </MenuItem>
        </>
      )}
    </MoreMenu>
  );
  const empty = canEdit ? (
    <DropPrompt title="Drop videos to file them here" projectId={projectId}>
      Nothing is shared. For a video that you already have, choose “Move to project” in its menu.
    </DropPrompt>
  ) : (
    <EmptyState
      icon="folder"
      title="No videos in this project"
      hint="They appear here as your team files them."
    />
  );
  const close = () => setDialog(undefined);
  return (
    <>
      <CardsPage title={project.value.title} cards={project.cards} {...{ projectId, menu, empty }} />
      {dialog === "rename" && <RenameProjectDialog project={project} onClose={close} />}
      {dialog === "delete" && <DeleteProjectDialog project={project} onClose={close} />}
    </>
  );
}
