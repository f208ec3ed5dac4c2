import { LIMITS } from "@reelpass/shared/limits";
import { Button } from "@reelpass/ui/kit/button.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useState } from "react";

const FIELD_ID = "guest-name";

/** Sends the guest to the name field if they have not given one yet. */
export function requireGuestName(): string {
  const name = recall("guestName");
  if (!name) {
    document.getElementById(FIELD_ID)?.focus();
    throw new Error("Add your name first, so that the team knows who this is from.");
  }
  return name;
}

export function GuestName() {
  const [isAsking, setIsAsking] = useState(!recall("guestName"));
  return isAsking ? (
    <input
      id={FIELD_ID}
      aria-label="Your name"
      placeholder="Your name"
      autoComplete="name"
      dir="auto"
      maxLength={LIMITS.name}
      defaultValue={recall("guestName") ?? ""}
      onChange={({ target }) => remember("guestName", target.value.trim() || null)}
      onKeyDown={(event) => {
        if (event.key === "Enter") {
          event.preventDefault();
          document.querySelector("textarea")?.focus();
        }
      }}
    />
  ) : (
    <div className="row small muted">
      <p className="clip">
        Commenting as <bdi>{recall("guestName")}</bdi>
      </p>
      <Button className="quiet" onClick={() => setIsAsking(true)}>
        Change name
      </Button>
    </div>
  );
}
