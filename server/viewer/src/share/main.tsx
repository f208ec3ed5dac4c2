import "@reelpass/ui/base.css";
import { createRoot } from "react-dom/client";
import { startAccess } from "./access.ts";
import { SharePage } from "./share-page.tsx";

createRoot(document.getElementById("root") as HTMLElement).render(<SharePage access={startAccess()} />);
