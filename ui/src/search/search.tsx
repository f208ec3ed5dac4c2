import { useLayoutEffect, useState } from "react";
import { Button } from "../kit/button.tsx";
import { SearchDialog } from "./search-dialog.tsx";
import "./search.css";

const TAKES_TYPING =
  "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable], [role=menu]";

/** Whether the key asks for the search. Shift is allowed, since many layouts need it for "/". */
function isSearchKey({ key, target, ctrlKey, metaKey, altKey, defaultPrevented }: KeyboardEvent): boolean {
  const isTyping = target instanceof Element && target.closest(TAKES_TYPING);
  const isCovered = document.fullscreenElement || document.querySelector("[role=dialog]");
  return key === "/" && !(ctrlKey || metaKey || altKey || defaultPrevented || isTyping || isCovered);
}

/** Opens the search, as "/" does while this is mounted. */
export function SearchButton() {
  const [isOpen, setIsOpen] = useState(false);
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      if (isSearchKey(event)) {
        event.preventDefault();
        setIsOpen(true);
      }
    }
    addEventListener("keydown", onKeyDown);
    return () => removeEventListener("keydown", onKeyDown);
  }, []);
  return (
    <>
      <Button
        className="search-button"
        icon="search"
        aria-haspopup="dialog"
        aria-keyshortcuts="/"
        onClick={() => setIsOpen(true)}
      >
        <span className="search-prompt grow clip">Search videos, comments and links</span>
        <span className="search-key" aria-hidden="true">
          /
        </span>
      </Button>
      {isOpen && <SearchDialog onClose={() => setIsOpen(false)} />}
    </>
  );
}
