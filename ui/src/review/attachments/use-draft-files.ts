import { useEffect, useReducer, useRef, useState } from "react";
import { acceptFiles } from "./accept-files.ts";
import { loadFiles, peekFiles, storeFiles } from "./stored-files.ts";

export type DraftFiles = ReturnType<typeof useDraftFiles>;

const NO_FILES: File[] = [];

/** The files of one comment box, which survive a reload. Without `canAttach`, pastes and drops are left alone. */
export function useDraftFiles(draftKey: string, canAttach = true) {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [problems, setProblems] = useState<string[]>([]);
  const [isOver, setIsOver] = useState(false);
  const lastAdding = useRef(Promise.resolve());
  useEffect(() => void loadFiles(draftKey).then((loaded) => loaded.length > 0 && render()), [draftKey]);

  const held = () => peekFiles(draftKey) ?? NO_FILES;

  function replace(files: File[], newProblems: string[] = []): void {
    void storeFiles(draftKey, files);
    setProblems(newProblems);
    render();
  }

  /** Additions take turns, so that each counts the files of the one before. */
  function add(offered: File[]): Promise<void> {
    lastAdding.current = lastAdding.current.then(async () => {
      const outcome = await acceptFiles(await loadFiles(draftKey), offered);
      replace([...held(), ...outcome.accepted], outcome.problems);
    });
    return lastAdding.current;
  }

  function onPaste(event: React.ClipboardEvent): void {
    const { files, types } = event.clipboardData;
    // Office programs put a picture of the copied text beside the text itself.
    const isRichText = types.includes("text/plain") && types.includes("text/html");
    if (files.length > 0 && !isRichText) {
      event.preventDefault();
      void add([...files]);
    }
  }

  function onDrag(event: React.DragEvent): void {
    if (event.dataTransfer.types.includes("Files")) {
      event.preventDefault();
      // The page around the box would take the drop as a new version.
      event.stopPropagation();
      setIsOver(event.type === "dragover");
      if (event.type === "drop") {
        void add([...event.dataTransfer.files]);
      }
    }
  }

  return {
    canAttach,
    files: canAttach ? held() : NO_FILES,
    problems,
    add,
    remove: (file: File) => replace(held().filter((other) => other !== file)),
    clear: () => replace([]),
    /** Spread these on the box. */
    boxProps: canAttach
      ? {
          onPaste,
          onDragOver: onDrag,
          onDragLeave: onDrag,
          onDrop: onDrag,
          "data-files-over": isOver || undefined,
        }
      : {},
  };
}
