import { type ReactNode, useState } from "react";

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
