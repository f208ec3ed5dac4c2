import { useEffect, useState } from "react";

/** A drag repeats `dragover` at least this often. No event reliably says that it has left the window. */
const SILENCE = 600;

/** Whether files from outside are being dragged over the window. */
export function useIsDraggingFiles(): boolean {
  const [isDragging, setIsDragging] = useState(false);
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function follow({ type, dataTransfer }: DragEvent): void {
      clearTimeout(timer);
      setIsDragging(type === "dragover" && dataTransfer?.types.includes("Files") === true);
      timer = setTimeout(() => setIsDragging(false), SILENCE);
    }
    addEventListener("dragover", follow, true);
    addEventListener("drop", follow, true);
    return () => {
      clearTimeout(timer);
      removeEventListener("dragover", follow, true);
      removeEventListener("drop", follow, true);
    };
  }, []);
  return isDragging;
}
