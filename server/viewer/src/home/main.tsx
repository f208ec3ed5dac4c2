import "@reelpass/ui/base.css";
import { createRoot } from "react-dom/client";
import { lastPathSegment } from "../server-url.ts";
import { HomePage, JoinPage } from "./pages.tsx";

const page = /\/join\/[^/]+$/.test(location.pathname) ? (
  <JoinPage invite={lastPathSegment()} />
) : (
  <HomePage />
);
createRoot(document.getElementById("root") as HTMLElement).render(page);
