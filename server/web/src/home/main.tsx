import { lastPathSegment } from "../server-url.ts";
import { HomePage, JoinPage, SignedInPage } from "./pages.tsx";
import { UnsubscribePage } from "./unsubscribe-page.tsx";
import "@reelpass/ui/kit/base.css";
import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { en } from "@reelpass/ui/messages/en.ts";
import { setWords } from "@reelpass/ui/messages/words.ts";
import { createRoot } from "react-dom/client";

setWords("en", en);

function Page() {
  const [, page, secret = ""] = /\/(join|unsubscribe)\/([^/]+)$/.exec(location.pathname) ?? [];
  if (page) {
    return page === "join" ? <JoinPage invite={secret} /> : <UnsubscribePage pass={secret} />;
  }
  return lastPathSegment() === "signed-in" ? <SignedInPage code={location.hash.slice(1)} /> : <HomePage />;
}

createRoot(document.getElementById("root") as HTMLElement).render(
  <ErrorBoundary>
    <Page />
  </ErrorBoundary>,
);
