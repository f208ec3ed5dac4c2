import { markReceivedSeen } from "@reelpass/client/store/received.ts";
import { askServer } from "@reelpass/client/store/session.ts";
import type { RequestError } from "@reelpass/shared/http-client";
import type { ReceivedFile } from "@reelpass/shared/received";
import { useEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { EmptyState } from "../kit/empty-state.tsx";
import { RequestFilesButton } from "../links/request-files.tsx";
import { PageHeader } from "../workspace/page-header.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { AcceptAsVersionDialog, AcceptDialog, nameFiles } from "./accept-dialog.tsx";
import { SenderSection, type Task } from "./sender-section.tsx";
import { useReceived } from "./use-received.ts";
import "../library/list-page.css";
import "./received.css";

/** Groups files by sender and link, and orders each group by name so that no row moves as its bytes arrive. */
function bySender(files: ReceivedFile[]): [key: string, files: ReceivedFile[]][] {
  const groups = new Map<string, ReceivedFile[]>();
  for (const file of files) {
    const key = JSON.stringify([file.linkId, file.senderName, file.senderEmail]);
    groups.set(key, [...(groups.get(key) ?? []), file]);
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  return [...groups].map(([key, group]) => [key, group.sort((one, other) => compare(one.name, other.name))]);
}

function DiscardDialog({ files, onChanged, onClose }: Parameters<typeof AcceptDialog>[0]) {
  const teamId = useWorkspace().team.id;
  async function discard(): Promise<void> {
    for (const { fileId } of files) {
      // Its sender may have withdrawn it meanwhile.
      await askServer("DELETE", `/teams/${teamId}/received/${fileId}`).catch(
        (error: RequestError) => error.status === 404 || Promise.reject(error),
      );
    }
  }
  return (
    <FormDialog
      title={`Discard ${nameFiles(files)}?`}
      action="Discard"
      isDangerous
      onSubmit={() => discard().finally(onChanged)}
      onClose={onClose}
    >
      <p>
        {files.length === 1 ? "It is" : "They are"} deleted from the server, and the sender{" "}
        {files.some(({ status }) => status === "uploading")
          ? "sees only that an upload stopped"
          : "is not told"}
        . This cannot be undone.
      </p>
    </FormDialog>
  );
}

const DIALOGS = { accept: AcceptDialog, version: AcceptAsVersionDialog, discard: DiscardDialog };

export function ReceivedPage() {
  const { team } = useWorkspace();
  const { files, placeholder, reload, showMore } = useReceived();
  const [task, setTask] = useState<Task>();
  const newestAt = files && team.received?.batches[0]?.at;
  useEffect(() => void (newestAt && markReceivedSeen(team.id, newestAt)), [team.id, newestAt]);
  const TaskDialog = task && DIALOGS[task.type];
  return (
    <div className="list-page">
      <PageHeader title="Received">
        <RequestFilesButton className="primary" />
      </PageHeader>
      {placeholder}
      {files?.length === 0 && (
        <EmptyState
          icon="download"
          title="No files are waiting"
          hint="Request files, or let the people on any link send them. They wait here, and no link shows them."
        />
      )}
      {bySender(files ?? []).map(([key, group]) => (
        <SenderSection key={key} files={group} onTask={setTask} />
      ))}
      {showMore && (
        <Button className="list-more" onClick={showMore}>
          Show older
        </Button>
      )}
      {TaskDialog && <TaskDialog files={task.files} onChanged={reload} onClose={() => setTask(undefined)} />}
    </div>
  );
}
