import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { useAction } from "../kit/use-action.tsx";
import { useDevice } from "../workspace/workspace.ts";
import { acceptInvite, useInvitePreview } from "./invites.ts";

/** Offers an invite to a signed-in device. Disappears once the invite is used, or if it never can be. */
export function InviteOffer({ link }: { link: string }) {
  const { preview, error: refusal } = useInvitePreview(link);
  const { run, isBusy, error } = useAction();
  const [hasJoined, setHasJoined] = useState(false);
  const isMember = useDevice()?.teams.some(({ id }) => id === preview?.teamId);
  if (refusal?.code === "teamDisabled") {
    return <p className="notice">This invite cannot be used. {refusal.message}</p>;
  }
  if (!preview || hasJoined) {
    return null;
  }
  if (isMember && !isBusy) {
    return (
      <p className="card">
        You are already in <strong dir="auto">{preview.teamName}</strong>, so this invite is still unused.
      </p>
    );
  }
  return (
    <div className="card stack">
      <p>
        This page invites you to <strong dir="auto">{preview.teamName}</strong> with the {preview.role} role.
      </p>
      {error}
      <Button
        className="primary"
        disabled={isBusy}
        onClick={() => run(() => acceptInvite(link).then(() => setHasJoined(true)))}
      >
        Accept the invite
      </Button>
    </div>
  );
}
