import { useState } from "react";
import { useAction } from "../use-action.tsx";
import { acceptInvite, useInvitePreview } from "./invites.ts";

/** For a device that is signed in. It goes once the invite is used, or if it cannot be. */
export function InviteOffer({ link }: { link: string }) {
  const { preview } = useInvitePreview(link);
  const { run, isBusy, error } = useAction();
  const [hasJoined, setHasJoined] = useState(false);
  if (!preview || hasJoined) {
    return null;
  }
  return (
    <div className="card stack">
      <p>
        This page invites you to <strong dir="auto">{preview.teamName}</strong> with the {preview.role} role.
      </p>
      {error}
      <button
        type="button"
        className="primary"
        disabled={isBusy}
        onClick={() => run(() => acceptInvite(link).then(() => setHasJoined(true)))}
      >
        Accept the invite
      </button>
    </div>
  );
}
