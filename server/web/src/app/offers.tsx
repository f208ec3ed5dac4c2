import { IconButton } from "@reelpass/ui/kit/button.tsx";
import { recall, remember } from "@reelpass/ui/remember.ts";
import { useWorkspace } from "@reelpass/ui/workspace/workspace.ts";
import { useState } from "react";
import { serverUrl } from "../server-url.ts";

const DISMISSED = "extensionOfferDismissed";

/** Suggests installing the extension. Hidden on phones, which have no extensions. */
export function ExtensionOffer() {
  const { canEdit } = useWorkspace();
  const [isDismissed, setIsDismissed] = useState(() => recall(DISMISSED) !== null);

  function dismiss(): void {
    remember(DISMISSED, "yes");
    setIsDismissed(true);
  }

  return (
    canEdit &&
    !isDismissed && (
      <aside className="card row wrap for-mouse">
        <p className="grow muted">The extension shares the video on any page, with one click.</p>
        <a className="button" href={`${serverUrl}/`} target="_blank" rel="noopener">
          Get the extension
        </a>
        <IconButton icon="close" label="Dismiss" onClick={dismiss} />
      </aside>
    )
  );
}

export function PlainHttpNotice() {
  return (
    !isSecureContext && (
      <details className="notice">
        <summary>This server is on plain HTTP, so some things are missing</summary>
        <p>
          The library cannot open offline or be installed, set a link's password, copy or send a link for you,
          or ask the browser to keep its data. Your sign-in and videos cross the network unencrypted. Whoever
          runs the server can mend all of this with HTTPS.
        </p>
      </details>
    )
  );
}
