import { quoted } from "@reelpass/shared/format";
import { type ReactNode, useState } from "react";
import { Alert } from "../kit/alert.tsx";
import { IconButton } from "../kit/button.tsx";
import { readDrop } from "./read-drop.ts";
import "./drop-zone.css";

const NAMES_SHOWN = 5;

function describeLeftOut(names: string[], couldTakeMore: boolean): string {
  const rest = names.length > NAMES_SHOWN ? `, and ${names.length - NAMES_SHOWN} more` : "";
  const listed = `${names.slice(0, NAMES_SHOWN).map(quoted).join(", ")}${rest}`;
  return couldTakeMore
    ? `Took only the folder's videos, and left out ${listed}. To add images, sound or PDFs, drop them by themselves.`
    : `Left out what cannot be reviewed: ${listed}.`;
}

/** Takes dropped files and folders, and passes on what they yield, in natural order. */
export function DropZone({
  as: Tag = "main",
  className,
  onFiles,
  children,
}: {
  as?: "main" | "div";
  className: string;
  onFiles?(files: File[]): void;
  children: ReactNode;
}) {
  const [isOver, setIsOver] = useState(false);
  const [notice, setNotice] = useState<string>();
  function allow(event: React.DragEvent) {
    if (onFiles && event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      // A zone within another takes the files for itself.
      event.stopPropagation();
      setIsOver(event.type === "dragover");
    }
  }
  async function drop(event: React.DragEvent) {
    allow(event);
    if (!onFiles || !event.dataTransfer.types.includes("Files")) {
      return;
    }
    try {
      const { files, leftOut, couldTakeMore } = await readDrop(event.dataTransfer);
      setNotice(
        leftOut.length > 0
          ? describeLeftOut(
              leftOut.map(({ name }) => name),
              couldTakeMore,
            )
          : undefined,
      );
      onFiles(files);
    } catch (error) {
      setNotice(`${(error as Error).message} Nothing was added.`);
    }
  }
  return (
    <Tag
      className={`${className} drop-zone ${isOver ? "is-over" : ""}`}
      onDragOver={allow}
      onDragLeave={allow}
      onDrop={drop}
    >
      {children}
      {notice && (
        <div className="notice drop-notice row">
          <Alert className="grow">{notice}</Alert>
          <IconButton icon="close" label="Dismiss" onClick={() => setNotice(undefined)} />
        </div>
      )}
    </Tag>
  );
}
