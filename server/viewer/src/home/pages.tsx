import type { InvitePreview } from "@reelpass/shared/api";
import type { RequestError } from "@reelpass/shared/http-client";
import { useEffect, useState } from "react";
import { MessageCard } from "../message-card.tsx";
import { ask, serverUrl } from "../server-url.ts";
import { InstallSteps } from "./install-steps.tsx";

export function HomePage() {
  return (
    <MessageCard icon="film" title="Send any page's video for review">
      <p className="muted">
        Install the extension, then open your invite link or sign in to <code>{serverUrl}</code>. People who
        only watch and comment need nothing but their link.
      </p>
      <InstallSteps />
    </MessageCard>
  );
}

export function JoinPage({ invite }: { invite: string }) {
  const [preview, setPreview] = useState<InvitePreview>();
  const [error, setError] = useState<RequestError>();
  useEffect(() => {
    ask<InvitePreview>("GET", `/invites/${invite}`).then(setPreview, setError);
  }, [invite]);

  if (error) {
    return (
      <MessageCard icon="warning" title="This invite cannot be used">
        <p className="muted">{error.message}</p>
      </MessageCard>
    );
  }
  if (!preview) {
    return (
      <MessageCard icon="link" title="Opening the invite">
        <progress aria-label="Opening" />
      </MessageCard>
    );
  }
  return (
    <MessageCard
      icon="link"
      title={preview.teamName === null ? "Set up your first team" : `Join ${preview.teamName}`}
    >
      <p>
        <strong>Click the Reelpass button in the toolbar while this page is open.</strong> You will join with
        the {preview.role} role. If you have no such button yet, install the extension first.
      </p>
      <InstallSteps />
    </MessageCard>
  );
}
