import "@reelpass/ui/base.css";
import { createRoot } from "react-dom/client";
import { startAccess } from "./access.ts";
import { SharePage } from "./share-page.tsx";
import { startStage } from "./stage.ts";

const access = startAccess();
createRoot(document.getElementById("root") as HTMLElement).render(
  <SharePage access={access} stage={startStage(access)} />,
);
