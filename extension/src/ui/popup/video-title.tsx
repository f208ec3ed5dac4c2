import { cleanTitle } from "@reelpass/client/store/naming.ts";
import { IconButton } from "@reelpass/ui/kit/button.tsx";
import { selectAll } from "@reelpass/ui/links/copy-link.tsx";
import { useState } from "react";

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
    <div className="row title-row">
      <h2 className="popup-title" dir="auto">
        {title}
      </h2>
      {onChange && <IconButton icon="edit" label="Rename" onClick={() => setIsEditing(true)} />}
    </div>
  );
}
