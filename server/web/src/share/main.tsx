import "@reelpass/ui/base.css";
import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { createRoot } from "react-dom/client";
import type { Access } from "./access.ts";
import { SharePage } from "./share-page.tsx";
import type { Stage } from "./stage.ts";

export function start(access: Access, stage: Stage): void {
  createRoot(document.getElementById("root") as HTMLElement).render(
    <ErrorBoundary>
      <SharePage access={access} stage={stage} />
    </ErrorBoundary>,
  );
}
