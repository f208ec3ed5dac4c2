import { cleanTitle } from "@reelpass/client/store/naming.ts";
import { selectAll } from "@reelpass/ui/links/copy-link.tsx";
import { useState } from "react";
import { TitleRow } from "./card-parts.tsx";

export function VideoTitle({ title, onChange }: { title: string; onChange?(title: string): void }) {
  const [isEditing, setIsEditing] = useState(false);

  function finish(typed: string): void {
    setIsEditing(false);
    if (typed.trim() && cleanTitle(typed) !== title) {
      onChange?.(cleanTitle(typed));
    }
  }

  function onKeyDown(event: React.KeyboardEvent<HTMLInputElement>): void {
    if (event.key === "Enter" || event.key === "Escape") {
      // Escape would close the popup.
      event.preventDefault();
      event.currentTarget.value = event.key === "Enter" ? event.currentTarget.value : title;
      event.currentTarget.blur();
    }
  }

  return isEditing ? (
    <input
      ref={selectAll}
      className="title-field"
      aria-label="Title"
      dir="auto"
      defaultValue={title}
      onBlur={({ target }) => finish(target.value)}
      onKeyDown={onKeyDown}
    />
  ) : (
    <TitleRow title={title} onRename={onChange && (() => setIsEditing(true))} />
  );
}
