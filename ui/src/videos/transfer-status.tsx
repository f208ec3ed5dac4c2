import { platform } from "@reelpass/client/platform.ts";
import type { Video } from "@reelpass/client/store/database.ts";
import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import type { ByteSource, Transfer } from "@reelpass/client/store/transfer.ts";
import { retryTransfer, stopRecordingPlayer } from "@reelpass/client/store/uploads.ts";
import { startTransfer } from "@reelpass/client/store/videos.ts";
import { takeFile } from "@reelpass/client/transfer/local-file.ts";
import { formatBytes, formatDuration } from "@reelpass/shared/format";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { waitingFor } from "../workspace/waiting-for.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { CancelUpload } from "./cancel-upload.tsx";
import { FileButton } from "./file-button.tsx";
import { useTransfer } from "./use-uploads.ts";

function describeProgress(
  { source, fraction, doneBytes, recordedSeconds, uploadUrl }: Transfer,
  waitsFor: string | undefined,
): string {
  const amount = fraction === null ? formatBytes(doneBytes) : `${Math.floor(fraction * 100)}%`;
  if (source) {
    return source.kind === "recording"
      ? `Recording ${formatDuration(recordedSeconds)}`
      : `${uploadUrl && !waitsFor ? "Uploading" : "Preparing to upload"}: ${amount}`;
  }
  return waitsFor ? `Kept on this device. Uploads when ${waitsFor}` : `Uploading: ${amount}`;
}

interface StatusProps {
  video: Video;
  /** The video's source on the open page, whose address may be newer than the one that failed. */
  freshSource?: ByteSource;
  /** The video's player on the open page, to be recorded if its stream cannot be read. */
  recording?: ByteSource;
}

function RetryButton({ video, freshSource, transfer }: StatusProps & { transfer?: Transfer }) {
  const { run, error } = useAction();
  const restart = (source: ByteSource) => startTransfer(video.teamId, video.id, source);
  // The engine has lost a picked file if it has stopped since, so that is always asked for again.
  if (!freshSource && (!transfer || transfer.source?.kind === "file")) {
    return (
      <>
        <FileButton label="Upload again…" onFile={(file) => run(async () => restart(await takeFile(file)))} />
        {error}
      </>
    );
  }
  const isCopyDone = transfer && (!transfer.source || transfer.source.kind === "recorded");
  const retry = () => (freshSource && !isCopyDone ? restart(freshSource) : retryTransfer(video.id));
  return <Button onClick={retry}>Retry</Button>;
}

/** Asks the server to try again with the file that it already has. */
function RetryOnServerButton({ video }: { video: Video }) {
  const { run, isBusy, error } = useAction();
  return (
    <>
      <Button disabled={isBusy} onClick={() => run(() => askServer("POST", `/videos/${video.id}/retry`))}>
        Retry
      </Button>
      {error}
    </>
  );
}

type ProgressProps = StatusProps & { transfer: Transfer };

function TransferLine({ transfer, recording, onCancel, ...props }: ProgressProps & { onCancel(): void }) {
  const { team } = useWorkspace();
  const { hold, source, fraction, teamId, videoId } = transfer;
  if (hold && !(hold.kind === "retry" && !source && team.connection !== "online")) {
    return (
      <div className={`notice stack tight ${hold.kind === "failed" ? "bad" : ""}`} role="alert">
        <p>
          {hold.message} {hold.kind === "retry" && "Reelpass keeps trying."}
        </p>
        <div className="row wrap">
          {hold.kind === "permission" ? (
            <Button className="primary" onClick={() => platform().requestAccess?.(hold.origins)}>
              Allow access
            </Button>
          ) : (
            <RetryButton transfer={transfer} {...props} />
          )}
          {hold.kind === "failed" && hold.canRecord && recording && (
            <Button className="primary" onClick={() => startTransfer(teamId, videoId, recording)}>
              Record instead
            </Button>
          )}
          <Button onClick={onCancel}>Cancel</Button>
        </div>
      </div>
    );
  }
  return (
    <div className="transfer-progress row">
      <div className="grow">
        <p className="small">{describeProgress(transfer, waitingFor(team))}</p>
        <progress aria-label="Progress" value={fraction ?? undefined} />
      </div>
      {source?.kind === "recording" && (
        <Button className="primary" onClick={() => stopRecordingPlayer(videoId)}>
          Stop
        </Button>
      )}
      <Button onClick={onCancel}>Cancel</Button>
    </div>
  );
}

/** Holds the Cancel dialog, so that it stays open while the transfer fails and is retried. */
function TransferProgress(props: ProgressProps) {
  const [isCancelling, setIsCancelling] = useState(false);
  return (
    <>
      <TransferLine {...props} onCancel={() => setIsCancelling(true)} />
      {isCancelling && <CancelUpload {...props} onClose={() => setIsCancelling(false)} />}
    </>
  );
}

/** Shows the progress of a video's copy, upload or processing, and once it is ready, only a fault in its copy. */
export function TransferStatus(props: StatusProps) {
  const { video } = props;
  const { canEdit, session } = useWorkspace();
  const transfer = useTransfer(video.id);
  const { status = "uploading", error, size, copyNote } = video.facts.media ?? {};
  if (transfer) {
    return <TransferProgress transfer={transfer} {...props} />;
  }
  if (copyNote) {
    return (
      <div className="notice row wrap">
        <p className="grow">{copyNote}</p>
        {canEdit && <RetryOnServerButton video={video} />}
      </div>
    );
  }
  if (transfer === undefined || status === "ready" || video.value.source.kind === "embed") {
    return null;
  }
  if (status === "processing") {
    return <p className="muted small">The server is preparing it.</p>;
  }
  // With the source at hand, a new copy covers whatever the server could do with the old one.
  const canRetryOnServer =
    !props.freshSource && status === "failed" && Boolean(size) && serverSupports(session, "retry");
  return (
    <div className={`notice row wrap ${status === "failed" ? "bad" : ""}`}>
      <p className="grow">
        {error ??
          "The server does not have its file yet. The device that shared it sends it, unless its upload was cancelled."}
      </p>
      {canEdit && canRetryOnServer && <RetryOnServerButton video={video} />}
      {canEdit && <RetryButton {...props} />}
    </div>
  );
}
