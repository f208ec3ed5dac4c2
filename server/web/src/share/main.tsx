import "@reelpass/ui/kit/base.css";
import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { en } from "@reelpass/ui/messages/en.ts";
import { setWords } from "@reelpass/ui/messages/words.ts";
import { createRoot } from "react-dom/client";
import type { Access } from "./access.ts";
import { SharePage } from "./share-page.tsx";
import type { Stage } from "./stage.ts";

setWords("en", en);

export function start(access: Access, stage: Stage): void {
  createRoot(document.getElementById("root") as HTMLElement).render(
    <ErrorBoundary>
      <SharePage access={access} stage={stage} />
    </ErrorBoundary>,
  );
}
