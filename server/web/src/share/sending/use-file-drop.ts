import { useEffect, useState } from "react";

/**
 * Takes files that are dropped anywhere on the page, before the comment box can take them as attachments. Returns
 * whether some are being dragged over it.
 */
export function useFileDrop(onFiles: ((files: File[]) => unknown) | undefined): boolean {
  const [isOver, setIsOver] = useState(false);
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (onFiles && event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        event.stopPropagation();
        setIsOver(event.type === "dragover" || (event.type === "dragleave" && event.relatedTarget !== null));
        if (event.type === "drop") {
          onFiles([...event.dataTransfer.files]);
        }
      }
    }
    const ended = new AbortController();
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, onDrag, { capture: true, signal: ended.signal });
    }
    return () => ended.abort();
  }, [onFiles]);
  return isOver;
}
