import { useRef } from "react";
import { IconButton } from "../../kit/button.tsx";
import { words } from "../../messages/words.ts";
import type { DraftFiles } from "./use-draft-files.ts";

export function AttachButton({ draft, disabled }: { draft: DraftFiles; disabled?: boolean }) {
  const picker = useRef<HTMLInputElement>(null);
  function onChange({ target }: React.ChangeEvent<HTMLInputElement>): void {
    void draft.add([...(target.files ?? [])]);
    // Otherwise a file that was removed could not be picked again.
    target.value = "";
  }
  return (
    draft.canAttach && (
      <>
        <IconButton
          icon="paperclip"
          label={words.attachments.attach}
          disabled={disabled}
          onClick={() => picker.current?.click()}
        />
        <input ref={picker} type="file" multiple hidden onChange={onChange} />
      </>
    )
  );
}
