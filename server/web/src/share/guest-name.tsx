import { LIMITS } from "@reelpass/shared/limits";
import { FormDialog } from "@reelpass/ui/kit/dialog.tsx";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useState } from "react";
import { pageWords } from "./messages/page-words.ts";

const FIELD_ID = "guest-name";
const NAME_INPUT = { autoComplete: "name", dir: "auto", maxLength: LIMITS.name };

export const guestName = () => recall("guestName");

const listeners = new Set<(name: string) => void>();

export function storeGuestName(name: string): void {
  remember("guestName", name.trim() || null);
  for (const listener of listeners) {
    listener(name.trim());
  }
}

export function onGuestNameChange(listener: (name: string) => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

/** The box whose comment was refused for want of a name. */
let waitingBox: HTMLTextAreaElement | null | undefined;

/** Sends the comment that waited for the name, or else goes on to the comment box. */
function leaveNameField(): void {
  const waiting = waitingBox?.isConnected ? waitingBox : undefined;
  waitingBox = undefined;
  // The comment box is the last one, after any open reply.
  (waiting ?? [...document.querySelectorAll("textarea")].at(-1))?.focus();
  waiting?.form?.requestSubmit();
}

/** Sends the guest to the name field if they have given no name, or calls `openDialog` where that is hidden. */
export function requireGuestName(openDialog?: () => void): string {
  const name = guestName();
  if (!name) {
    const field = document.getElementById(FIELD_ID);
    waitingBox = document.activeElement?.closest(".comment-box")?.querySelector("textarea");
    field?.focus();
    if (document.activeElement !== field) {
      openDialog?.();
    }
    throw new Error(pageWords.name.needed);
  }
  waitingBox = undefined;
  return name;
}

/** The field above the comment box, for a guest's first comment. */
export function GuestName() {
  return (
    <input
      id={FIELD_ID}
      aria-label={pageWords.name.label}
      placeholder={pageWords.name.label}
      {...NAME_INPUT}
      defaultValue={guestName() ?? ""}
      onChange={({ target }) => storeGuestName(target.value)}
      onKeyDown={(event) => {
        if (event.key === "Enter") {
          event.preventDefault();
          leaveNameField();
        }
      }}
    />
  );
}

/** The field for a guest who had no name when it was mounted. It stays while they type one. */
export function GuestNameIfMissing() {
  const [isMissing] = useState(!guestName());
  return isMissing && <GuestName />;
}

export function NameField({ onChange }: Pick<React.ComponentProps<"input">, "onChange">) {
  return (
    <Field
      label={pageWords.name.label}
      name="name"
      {...NAME_INPUT}
      defaultValue={guestName() ?? ""}
      required
      onChange={onChange}
    />
  );
}

export function NameDialog({ onClose }: { onClose(): void }) {
  const { add, change, use, save } = pageWords.name;
  async function store(field: (name: string) => string): Promise<void> {
    if (!field("name").trim()) {
      throw new Error(pageWords.name.needed);
    }
    storeGuestName(field("name"));
  }
  return (
    <FormDialog title={guestName() ? change : add} action={save} onSubmit={store} onClose={onClose}>
      <NameField />
      <p className="muted small">{use}</p>
    </FormDialog>
  );
}
