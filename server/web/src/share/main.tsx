import "@reelpass/ui/kit/base.css";
import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { createRoot } from "react-dom/client";
import type { Access } from "./access.ts";
import { language, loadLanguage, onLanguageChange, renewChoice } from "./messages/page-words.ts";
import { SharePage } from "./share-page.tsx";
import type { Stage } from "./stage.ts";

export async function start(access: Access, stage: Stage): Promise<void> {
  await loadLanguage(language);
  renewChoice();
  onLanguageChange(stage.reopenEmbed);
  createRoot(document.getElementById("root") as HTMLElement).render(
    <ErrorBoundary>
      <SharePage access={access} stage={stage} />
    </ErrorBoundary>,
  );
}
