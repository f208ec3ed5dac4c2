import { lastPathSegment } from "../server-url.ts";
import { HomePage, JoinPage, SignedInPage } from "./pages.tsx";
import { UnsubscribePage } from "./unsubscribe-page.tsx";
import "@reelpass/ui/kit/base.css";
import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { createRoot } from "react-dom/client";
import { language, loadLanguage } from "../share/messages/page-words.ts";

function Page() {
  const [, page, secret = ""] = /\/(join|unsubscribe)\/([^/]+)$/.exec(location.pathname) ?? [];
  if (page) {
    return page === "join" ? <JoinPage invite={secret} /> : <UnsubscribePage pass={secret} />;
  }
  return lastPathSegment() === "signed-in" ? <SignedInPage code={location.hash.slice(1)} /> : <HomePage />;
}

// A member's mail, like the library, is in English.
void loadLanguage(lastPathSegment().startsWith("member.") ? "en" : language).then(() =>
  createRoot(document.getElementById("root") as HTMLElement).render(
    <ErrorBoundary>
      <Page />
    </ErrorBoundary>,
  ),
);
