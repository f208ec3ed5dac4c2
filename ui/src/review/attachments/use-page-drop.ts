import { useEffect } from "react";

/** Takes files that are dropped anywhere on the page. The browser would otherwise open them, and leave the review. */
export function usePageDrop(onFiles: ((files: File[]) => unknown) | undefined): void {
  useEffect(() => {
    function onDrag(event: DragEvent): void {
      if (onFiles && !event.defaultPrevented && event.dataTransfer?.types.includes("Files")) {
        event.preventDefault();
        if (event.type === "drop") {
          onFiles([...event.dataTransfer.files]);
        }
      }
    }
    const ended = new AbortController();
    addEventListener("dragover", onDrag, { signal: ended.signal });
    addEventListener("drop", onDrag, { signal: ended.signal });
    return () => ended.abort();
  }, [onFiles]);
}
