// First, so that a feature's styles win over the kit's at equal specificity, as they do in the extension.
import "@reelpass/ui/kit/base.css";
import { findNewTeams, startEngine } from "@reelpass/client/engine/start-engine.ts";
import { setPlatform } from "@reelpass/client/platform.ts";
import { readSession } from "@reelpass/client/store/session.ts";
import { receiveFiles } from "@reelpass/client/transfer/file-handover.ts";
import { decodePoster } from "@reelpass/client/transfer/poster.ts";
import { SECOND } from "@reelpass/shared/time";
import { signInNotice } from "@reelpass/ui/account/single-sign-on.tsx";
import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { Library } from "@reelpass/ui/frame/library.tsx";
import { preparePage } from "@reelpass/ui/workspace/prepare-page.ts";
import { liveQuery } from "dexie";
import { createRoot } from "react-dom/client";
import { serverUrl } from "../server-url.ts";
import { databaseFiles } from "./database-files.ts";
import { allowNotifications, canNotify, notify } from "./notifications.ts";
import { ExtensionOffer, PlainHttpNotice } from "./offers.tsx";
import { clearReceived, ReceivedFiles } from "./received-files.tsx";
import { shareEngine } from "./share-engine.ts";
import { resumeSingleSignOn, singleSignOn } from "./single-sign-on.ts";
import { warnBeforeClosing } from "./warn-before-closing.ts";

async function start(): Promise<void> {
  await startEngine({ decodePoster, notify });
  void findNewTeams();
  setInterval(findNewTeams, 30 * SECOND);
}

/** Opens the system's share sheet. Closing it without a choice rejects, which the user need not be told. */
const sendLink = (url: string) =>
  navigator.share({ url }).catch((error) => console.info("The link was not sent", error));

setPlatform({
  files: databaseFiles,
  engine: shareEngine(start),
  singleSignOn,
  serverUrl,
  sendLink: "share" in navigator ? sendLink : undefined,
  allowNotifications: canNotify() ? allowNotifications : undefined,
});
// Any tab may be the next to run the engine.
receiveFiles();
preparePage();
warnBeforeClosing();
navigator.serviceWorker
  ?.register(`${serverUrl}/app-worker.js`, { scope: `${serverUrl}/app` })
  .catch((error) => console.warn("The library will not open offline", error));

let wasSignedIn = false;
liveQuery(readSession).subscribe((session) => {
  if (wasSignedIn && !session) {
    clearReceived();
  }
  wasSignedIn = session !== undefined;
});

createRoot(document.getElementById("root") as HTMLElement).render(
  <ErrorBoundary>
    <Library
      iconUrl={(document.querySelector("link[rel=icon]") as HTMLLinkElement).href}
      notice={
        <>
          <PlainHttpNotice />
          {signInNotice(resumeSingleSignOn())}
        </>
      }
      aboveList={<ReceivedFiles />}
      firstRunOffer={<ExtensionOffer />}
    />
  </ErrorBoundary>,
);
