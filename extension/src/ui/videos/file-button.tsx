import { RECOGNITION_BYTES, recogniseContainer } from "@reelpass/shared/containers";
import { type ReactNode, useState } from "react";
import { requireSession } from "../../store/session.ts";
import { wakeWorker } from "../../sync/worker-port.ts";
import { tooLarge } from "../../transfer/device-files.ts";
import { handOver } from "../../transfer/file-handover.ts";
import type { ByteSource } from "../../transfer/transfer.ts";

/** Refuses at once what the server would refuse after the upload, then gives the file to the worker. */
export async function takeFile(file: File): Promise<ByteSource> {
  const { maxVideoBytes } = await requireSession();
  if (file.size > maxVideoBytes) {
    throw tooLarge(maxVideoBytes);
  }
  await recogniseContainer(new Uint8Array(await file.slice(0, RECOGNITION_BYTES).arrayBuffer()));
  await wakeWorker();
  return handOver(file);
}

export function FileButton({ label, onFile }: { label: string; onFile(file: File): void }) {
  function choose({ target }: React.ChangeEvent<HTMLInputElement>) {
    const [file] = target.files ?? [];
    if (file) {
      onFile(file);
    }
    target.value = "";
  }
  return (
    <label className="button">
      {label}
      <input className="for-readers" type="file" accept="video/*,.mkv,.mxf,.ts,.mts" onChange={choose} />
    </label>
  );
}

export function DropZone({
  className,
  onFiles,
  children,
}: {
  className: string;
  onFiles?(files: File[]): void;
  children: ReactNode;
}) {
  const [isOver, setIsOver] = useState(false);
  function allow(event: React.DragEvent) {
    if (onFiles && event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      setIsOver(event.type === "dragover");
    }
  }
  function drop(event: React.DragEvent) {
    allow(event);
    onFiles?.([...event.dataTransfer.files]);
  }
  return (
    <main
      className={`${className} drop-zone ${isOver ? "is-over" : ""}`}
      onDragOver={allow}
      onDragLeave={allow}
      onDrop={drop}
    >
      {children}
    </main>
  );
}
