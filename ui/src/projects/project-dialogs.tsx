import type { Project } from "@reelpass/client/store/database.ts";
import { createProject, deleteProject, renameProject } from "@reelpass/client/store/projects.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import { routeHash } from "@reelpass/shared/library-route";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { Field, Select } from "../kit/field.tsx";
import { useTeamLibrary } from "../library/team-library.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { fileStacks } from "./file-stacks.ts";

const PRIVATE = <p className="muted small">Only your team sees a project. Filing a video shares nothing.</p>;

export function NewProjectDialog({ onClose }: { onClose(): void }) {
  const teamId = useWorkspace().team.id;
  async function create(field: (name: string) => string): Promise<void> {
    location.hash = routeHash({ page: "project", id: await createProject(teamId, field("title")) });
  }
  return (
    <FormDialog title="New project" action="Create" onSubmit={create} onClose={onClose}>
      <Field label="Name" name="title" dir="auto" required />
      {PRIVATE}
    </FormDialog>
  );
}

interface ProjectProps {
  project: Project;
  onClose(): void;
}

export function RenameProjectDialog({ project: { teamId, id, value }, onClose }: ProjectProps) {
  return (
    <FormDialog
      title="Rename project"
      action="Rename"
      onSubmit={(field) => renameProject(teamId, id, field("title"))}
      onClose={onClose}
    >
      <Field label="Name" name="title" defaultValue={value.title} dir="auto" required />
    </FormDialog>
  );
}

export function DeleteProjectDialog({ project: { teamId, id, value }, onClose }: ProjectProps) {
  async function remove(): Promise<void> {
    await deleteProject(teamId, id);
    location.hash = routeHash({ page: "videos" });
  }
  return (
    <FormDialog title="Delete this project?" action="Delete" isDangerous onSubmit={remove} onClose={onClose}>
      <p>{quoted(value.title)} goes for the whole team. Its videos stay, with their links and comments.</p>
    </FormDialog>
  );
}

const [NEW, NONE] = ["new", "none"];

interface MoveProps {
  stackIds: string[];
  onDone(): void;
  onClose(): void;
}

export function MoveToProjectDialog({ stackIds, onDone, onClose }: MoveProps) {
  const teamId = useWorkspace().team.id;
  const projects = useTeamLibrary()?.projects ?? [];
  const moving = new Set(stackIds);
  const current = projects.find(({ cards }) => cards.some(({ id }) => moving.has(id)));
  const [choice, setChoice] = useState((current ?? projects[0])?.id ?? NEW);

  async function move(field: (name: string) => string): Promise<void> {
    const projectId = choice === NEW ? await createProject(teamId, field("title")) : choice;
    await fileStacks(teamId, stackIds, projectId === NONE ? null : projectId);
    onDone();
  }

  const options = [
    ...projects.map(({ id, value }) => [id, value.title] as const),
    [NEW, "A new project…"] as const,
    ...(current ? [[NONE, "No project"] as const] : []),
  ];
  return (
    <FormDialog
      title={`Move ${formatCount(stackIds.length, "video")} to a project`}
      action="Move"
      onSubmit={move}
      onClose={onClose}
    >
      {projects.length > 0 && (
        // biome-ignore lint/a11y/noLabelWithoutControl: Select renders the control
        <label className="field">
          Project
          <Select options={options} value={choice} onPick={setChoice} />
        </label>
      )}
      {choice === NEW && <Field label="Name of the new project" name="title" dir="auto" required />}
      {PRIVATE}
    </FormDialog>
  );
}
