import { serverSupports } from "@reelpass/client/store/session.ts";
import { type ReactNode, useState } from "react";
import { IconButton } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { NewCollectionDialog } from "../library/collection-dialogs.tsx";
import { useTeamLibrary } from "../library/team-library.tsx";
import { NewProjectDialog } from "../projects/project-dialogs.tsx";
import { ProjectTarget } from "../projects/project-target.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { NavCount, NavLink } from "./nav-link.tsx";

interface SectionProps {
  title: string;
  addLabel: string;
  /** What to do while there are none. */
  hint?: string | false;
  onAdd(): void;
  children: ReactNode;
}

function Section({ title, addLabel, hint, onAdd, children }: SectionProps) {
  const { canEdit } = useWorkspace();
  return (
    <div className="nav-section">
      <div className="nav-heading row small muted">
        <span className="grow">{title}</span>
        {canEdit && <IconButton icon="plus" label={addLabel} onClick={onAdd} />}
      </div>
      {hint && <p className="nav-hint muted">{canEdit ? hint : "None yet."}</p>}
      {children}
    </div>
  );
}

/** The team's projects and collections, for the sidebar and for a phone's Projects page. */
export function Places({ hasHints }: { hasHints?: boolean }) {
  const { session, canEdit } = useWorkspace();
  const library = useTeamLibrary();
  const [adding, setAdding] = useState<"project" | "collection">();
  if (!library) {
    return null;
  }
  const { cards, projects, collections } = library;
  const close = () => setAdding(undefined);
  return (
    <>
      {serverSupports(session, "projects") && (hasHints || canEdit || projects.length > 0) && (
        <Section
          title="Projects"
          addLabel="New project"
          hint={
            hasHints &&
            projects.length === 0 &&
            "Add one to file videos by client or job. Only your team sees it."
          }
          onAdd={() => setAdding("project")}
        >
          {projects.map((project) => (
            <ProjectTarget key={project.id} project={project}>
              <NavLink to={{ page: "project", id: project.id }} icon="folder" label={project.value.title}>
                <NavCount count={project.cards.length} />
              </NavLink>
            </ProjectTarget>
          ))}
        </Section>
      )}
      {serverSupports(session, "collections") &&
        (hasHints || (canEdit && cards.length > 0) || collections.length > 0) && (
          <Section
            title="Collections"
            addLabel="New collection"
            hint={hasHints && collections.length === 0 && "Add one to share several videos with one link."}
            onAdd={() => setAdding("collection")}
          >
            {collections.map(({ id, value, isShared }) => (
              <NavLink key={id} to={{ page: "collection", id }} icon="list" label={value.title}>
                {isShared && (
                  <span className="nav-count row">
                    <Icon name="link" />
                    <span className="for-readers">shared</span>
                  </span>
                )}
              </NavLink>
            ))}
          </Section>
        )}
      {adding === "project" && <NewProjectDialog onClose={close} />}
      {adding === "collection" && <NewCollectionDialog onClose={close} />}
    </>
  );
}

export function TrashLink() {
  const { session } = useWorkspace();
  return serverSupports(session, "trash") && <NavLink to={{ page: "trash" }} icon="trash" label="Trash" />;
}
