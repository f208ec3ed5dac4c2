import { Offer } from "@reelpass/ui/grid/drop-prompt.tsx";
import { serverUrl } from "../server-url.ts";

/** Suggests installing the extension. */
export function ExtensionOffer() {
  return (
    <Offer hint="Staging sites, intranets and players that have no download button.">
      <a className="button" href={`${serverUrl}/`} target="_blank" rel="noopener">
        Get the extension
      </a>
    </Offer>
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
