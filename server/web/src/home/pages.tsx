import type { InvitePreview } from "@reelpass/shared/api";
import type { RequestError } from "@reelpass/shared/http-client";
import { Field } from "@reelpass/ui/kit/field.tsx";
import { useEffect, useState } from "react";
import { MessageCard } from "../message-card.tsx";
import { ask, serverUrl } from "../server-url.ts";
import { InstallSteps } from "./install-steps.tsx";

export function HomePage() {
  return (
    <MessageCard icon="film" title="Send any page's video for review">
      <p className="muted">People who only watch and comment need nothing but their link.</p>
      <a className="button primary" href="app">
        Open the library
      </a>
      <p>
        To share the video on any page, install the extension. Then open your invite link, or sign in to{" "}
        <code>{serverUrl}</code>.
      </p>
      <InstallSteps />
    </MessageCard>
  );
}

export function JoinPage({ invite }: { invite: string }) {
  const [preview, setPreview] = useState<InvitePreview>();
  const [error, setError] = useState<RequestError>();
  useEffect(() => {
    ask("GET", `/invites/${invite}`).then(setPreview, setError);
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
      <p>You will join with the {preview.role} role. There is nothing to install.</p>
      <a className="button primary" href={`app#join/${invite}`}>
        Continue in this browser
      </a>
      <p className="muted">
        If you have the extension, you can click its button in the toolbar while this page is open.
      </p>
    </MessageCard>
  );
}

/** The end of a single sign-on whose device cannot be handed the code, or that has run out. */
export function SignedInPage({ code }: { code: string }) {
  return code ? (
    <MessageCard icon="lock" title="Paste this into your terminal">
      <Field label="Code" value={code} readOnly onFocus={({ target }) => target.select()} />
      <p className="muted">It signs in whoever started this. If that was not you, give it to nobody.</p>
    </MessageCard>
  ) : (
    <MessageCard icon="clock" title="This sign-in has run out">
      <p className="muted">Start it again from where you were signing in.</p>
    </MessageCard>
  );
}
