import { UnsubscribePage } from "./unsubscribe-page.tsx";
import "@reelpass/ui/base.css";
import { createRoot } from "react-dom/client";
import { HomePage, JoinPage } from "./pages.tsx";

const [, place, secret = ""] = /\/(join|unsubscribe)\/([^/]+)$/.exec(location.pathname) ?? [];
const page =
  place === "join" ? <JoinPage invite={secret} /> : place ? <UnsubscribePage pass={secret} /> : <HomePage />;
createRoot(document.getElementById("root") as HTMLElement).render(page);
