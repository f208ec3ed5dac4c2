import { formatBytes, quoted } from "@reelpass/shared/format";
import type { ReceivedFile } from "@reelpass/shared/received";
import { Avatar } from "../kit/avatar.tsx";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { MenuItem, MenuSeparator, MoreMenu } from "../kit/menu.tsx";
import { formatAgo } from "../workspace/format-ago.ts";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerNow, useWorkspace } from "../workspace/workspace.ts";

export interface Task {
  type: "accept" | "version" | "discard";
  files: ReceivedFile[];
}

function describeStatus({ status, canAccept, uploadedBytes, size }: ReceivedFile): string | false {
  return {
    uploading: `Uploading, ${Math.floor((100 * uploadedBytes) / size)}%`,
    missing: "Lost from the server's storage. Ask for it again",
    waiting: !canAccept && "Download only",
  }[status];
}

function FileRow({ file, onTask }: { file: ReceivedFile; onTask(task: Task): void }) {
  const { canEdit } = useWorkspace();
  const { name, size, canAccept, downloadUrl, receivedAt } = file;
  const start = (type: Task["type"]) => () => onTask({ type, files: [file] });
  const offersAccept = canEdit && canAccept;
  const details = [formatBytes(size), formatAgo(receivedAt, useServerNow()), describeStatus(file)];
  return (
    <li className="list-row received-row">
      <Icon name={file.status === "missing" ? "warning" : "file"} />
      <div className="grow">
        <h3 className="list-title">
          <bdi>{name}</bdi>
        </h3>
        <p className="muted small" title={formatInstant(receivedAt)}>
          {details.filter(Boolean).join(" · ")}
        </p>
      </div>
      {offersAccept && <Button onClick={start("accept")}>Accept…</Button>}
      {!offersAccept && downloadUrl && (
        <a className="button" href={downloadUrl} download>
          Download
        </a>
      )}
      {canEdit && (
        <MoreMenu label={`Actions for ${name}`}>
          {offersAccept && downloadUrl && (
            <>
              <MenuItem icon="stack" onSelect={start("version")}>
                Accept as a version…
              </MenuItem>
              <MenuItem icon="download" link={{ href: downloadUrl, download: true }}>
                Download
              </MenuItem>
              <MenuSeparator />
            </>
          )}
          <MenuItem icon="trash" isDangerous onSelect={start("discard")}>
            Discard…
          </MenuItem>
        </MoreMenu>
      )}
    </li>
  );
}

function describeLink({ linkLabel, linkTitle }: ReceivedFile): string {
  const link = linkLabel ? `the link ${quoted(linkLabel)}` : "a link";
  return `through ${link}${linkTitle && ` to ${quoted(linkTitle)}`}`;
}

/** The files that one person sent through one link. */
export function SenderSection({ files, onTask }: { files: ReceivedFile[]; onTask(task: Task): void }) {
  const { canEdit } = useWorkspace();
  const [first] = files;
  if (!first) {
    return null;
  }
  const sender = first.senderName ?? first.senderEmail ?? "Someone";
  const acceptable = files.filter(({ canAccept }) => canAccept);
  return (
    <section className="list-section">
      <div className="row received-sender">
        <Avatar name={sender} />
        <div className="grow">
          <h2 className="list-heading">
            <bdi>{sender}</bdi> {first.senderName && <bdi className="muted">{first.senderEmail}</bdi>}
          </h2>
          <p className="muted small">{describeLink(first)}</p>
        </div>
        {canEdit && files.length > 1 && (
          <MoreMenu label={`Actions for all files from ${sender}`}>
            {acceptable.length > 1 && (
              <>
                <MenuItem icon="check" onSelect={() => onTask({ type: "accept", files: acceptable })}>
                  Accept {acceptable.length} files…
                </MenuItem>
                <MenuSeparator />
              </>
            )}
            <MenuItem icon="trash" isDangerous onSelect={() => onTask({ type: "discard", files })}>
              Discard {files.length} files…
            </MenuItem>
          </MoreMenu>
        )}
      </div>
      <ul className="plain-list list-card" aria-label={`Files from ${sender}`}>
        {files.map((file) => (
          <FileRow key={file.fileId} file={file} onTask={onTask} />
        ))}
      </ul>
    </section>
  );
}
