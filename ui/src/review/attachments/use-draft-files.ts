import { useEffect, useLayoutEffect, useReducer, useRef, useState } from "react";
import { acceptFiles } from "./accept-files.ts";
import { hasStoredFiles, loadFiles, peekFiles, storeDraftFiles } from "./stored-files.ts";

export type DraftFiles = ReturnType<typeof useDraftFiles>;

const NO_FILES: File[] = [];

const filesUnder = (key: string | undefined) => (key && peekFiles(key)) || NO_FILES;

/** The files of one comment box, which survive a reload. Without `canAttach`, pastes and drops are left alone. */
export function useDraftFiles(
  filesKey: string | undefined,
  onChange: (filesKey: string | undefined) => void,
  canAttach = true,
) {
  const [, render] = useReducer((count: number) => count + 1, 0);
  const [problems, setProblems] = useState<string[]>([]);
  const [isOver, setIsOver] = useState(false);
  const lastAdding = useRef(Promise.resolve());
  // Reading a file takes a while, and the draft may change meanwhile.
  const latest = useRef({ filesKey, onChange });
  useLayoutEffect(() => {
    latest.current = { filesKey, onChange };
  });
  useEffect(() => {
    if (filesKey && !peekFiles(filesKey) && !hasStoredFiles(filesKey)) {
      latest.current.onChange(undefined);
    }
    void loadFiles(filesKey).then((loaded) => loaded.length > 0 && render());
  }, [filesKey]);

  const held = () => filesUnder(latest.current.filesKey);

  function replace(files: File[]): void {
    latest.current.filesKey = storeDraftFiles(files);
    latest.current.onChange(latest.current.filesKey);
  }

  /** Additions take turns, so that each counts the files of the one before. */
  function add(offered: File[]): Promise<void> {
    lastAdding.current = lastAdding.current.then(async () => {
      const outcome = await acceptFiles(await loadFiles(latest.current.filesKey), offered);
      setProblems(outcome.problems);
      if (outcome.accepted.length > 0) {
        replace([...held(), ...outcome.accepted]);
      }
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
    files: canAttach ? filesUnder(filesKey) : NO_FILES,
    problems,
    add,
    remove(file: File): void {
      setProblems([]);
      replace(held().filter((other) => other !== file));
    },
    clearProblems: () => setProblems([]),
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
