import { type ReactNode, useState } from "react";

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
  function allow(event: React.DragEvent) {
    if (onFiles && event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      // A zone within another takes the files for itself.
      event.stopPropagation();
      setIsOver(event.type === "dragover");
    }
  }
  function drop(event: React.DragEvent) {
    allow(event);
    onFiles?.([...event.dataTransfer.files]);
  }
  return (
    <Tag
      className={`${className} drop-zone ${isOver ? "is-over" : ""}`}
      onDragOver={allow}
      onDragLeave={allow}
      onDrop={drop}
    >
      {children}
    </Tag>
  );
}
