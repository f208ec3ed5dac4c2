import type { Video } from "@reelpass/client/store/database.ts";
import { askServer } from "@reelpass/client/store/session.ts";
import { formatCount, quoted } from "@reelpass/shared/format";
import type { AcceptInput, ReceivedFile } from "@reelpass/shared/received";
import { stackIdOf } from "@reelpass/shared/stacks";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { showToast } from "../kit/toast.tsx";
import { useTeamLibrary } from "../library/team-library.tsx";
import { VideoPicker } from "../library/video-picker.tsx";
import { LinkEffects, NEW_VERSION_ID } from "../links/link-effects.tsx";
import { SelectField } from "../links/select-field.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

interface AcceptProps {
  files: ReceivedFile[];
  /** Called after each attempt, since some of the files may have been accepted before one failed. */
  onChanged(): void;
  onClose(): void;
}

function useAccept({ files, onChanged }: AcceptProps) {
  const teamId = useWorkspace().team.id;
  return async (input: AcceptInput, place: string): Promise<void> => {
    try {
      for (const { fileId } of files) {
        await askServer("POST", `/teams/${teamId}/received/${fileId}/accept`, input);
      }
    } finally {
      onChanged();
    }
    showToast({ message: `Added ${nameFiles(files)} ${place}.` });
  };
}

export const nameFiles = (files: ReceivedFile[]) =>
  files.length === 1 ? quoted(files[0]?.name) : formatCount(files.length, "file");

export function AcceptDialog(props: AcceptProps) {
  const projects = useTeamLibrary()?.projects ?? [];
  const [projectId, setProjectId] = useState("");
  const accept = useAccept(props);
  const project = projects.find(({ id }) => id === projectId);
  return (
    <FormDialog
      title={`Accept ${nameFiles(props.files)}`}
      action="Accept"
      onSubmit={() =>
        accept({ projectId: project?.id }, `to ${project ? quoted(project.value.title) : "the library"}`)
      }
      onClose={props.onClose}
    >
      {projects.length > 0 && (
        <SelectField
          label="Project"
          options={[
            ["", "No project"],
            ...projects.map(({ id, value }): [string, string] => [id, value.title]),
          ]}
          value={projectId}
          onPick={setProjectId}
        />
      )}
      <p className="muted">
        Only your team will see {props.files.length === 1 ? "it" : "them"} in the library. No link will
        change.
      </p>
    </FormDialog>
  );
}

export function AcceptAsVersionDialog(props: AcceptProps) {
  const [versions, setVersions] = useState<Video[]>([]);
  const accept = useAccept(props);
  const newest = versions.at(-1);
  const place = `as version ${versions.length + 1} of ${quoted(newest?.value.title)}`;

  async function submit(): Promise<void> {
    if (!newest) {
      throw new Error("Choose one of the team's videos.");
    }
    await accept({ versionOf: newest.id }, place);
  }

  return (
    <FormDialog title="Accept as a version" action="Add version" onSubmit={submit} onClose={props.onClose}>
      {newest ? (
        <>
          <div className="row">
            <p className="grow">
              {nameFiles(props.files)} will be added {place}.
            </p>
            <Button autoFocus onClick={() => setVersions([])}>
              Change
            </Button>
          </div>
          <LinkEffects
            teamId={newest.teamId}
            change={{ type: "addVersion", stackId: stackIdOf(newest), videoId: NEW_VERSION_ID }}
          />
        </>
      ) : (
        <VideoPicker label="A new version of" except={[]} onPick={setVersions} />
      )}
    </FormDialog>
  );
}
