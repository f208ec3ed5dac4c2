import type { Project } from "@reelpass/client/store/database.ts";
import { type DragEvent, type ReactNode, useState } from "react";
import { useLibraryActions } from "../library/library-actions.tsx";
import { DropZone } from "../videos/drop-zone.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { fileStacks } from "./file-stacks.ts";

/** The drag type of a team's cards. Only types can be read during a drag, and browsers put them in lower case. */
export const dragTypeOf = (teamId: string) => `application/x-reelpass-stacks-${teamId.toLowerCase()}`;

/** Files the cards that are dropped on it in a project, and uploads the files that are. */
export function ProjectTarget({ project, children }: { project: Project; children: ReactNode }) {
  const { canEdit } = useWorkspace();
  const { upload, attempt } = useLibraryActions();
  const [isOver, setIsOver] = useState(false);
  const type = dragTypeOf(project.teamId);
  function handle(event: DragEvent): void {
    if (!canEdit || !event.dataTransfer.types.includes(type)) {
      return;
    }
    event.preventDefault();
    setIsOver(event.type === "dragover");
    if (event.type === "drop") {
      const stackIds = event.dataTransfer.getData(type).split(" ");
      attempt(() => fileStacks(project.teamId, stackIds, project.id));
    }
  }
  return (
    <DropZone
      as="div"
      className="project-target"
      onFiles={canEdit ? (files) => upload(files, project.id) : undefined}
    >
      {/* biome-ignore lint/a11y/noStaticElementInteractions: each card's menu does the same by keyboard */}
      <div className={isOver ? "is-over" : ""} onDragOver={handle} onDragLeave={handle} onDrop={handle}>
        {children}
      </div>
    </DropZone>
  );
}
