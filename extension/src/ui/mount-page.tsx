import "@reelpass/ui/base.css";
import "./pages.css";
import { guardInputMethod } from "@reelpass/ui/guard-input-method.ts";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { wakeWorker } from "../sync/worker-port.ts";

export function mountPage(page: ReactNode): void {
  void wakeWorker();
  guardInputMethod();
  // Otherwise the browser may clear waiting changes and videos when the disk runs low.
  void navigator.storage.persist();
  createRoot(document.getElementById("root") as HTMLElement).render(page);
}
