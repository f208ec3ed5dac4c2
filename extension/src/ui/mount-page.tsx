import { ErrorBoundary } from "@reelpass/ui/error-boundary.tsx";
import { preparePage } from "@reelpass/ui/workspace/prepare-page.ts";
import type { ReactNode } from "react";
import { createRoot } from "react-dom/client";
import { setExtensionPlatform } from "../shell/platform.ts";

export function mountPage(
  page: ReactNode,
  errorScreen?: ReactNode,
  root = document.getElementById("root") as HTMLElement,
): void {
  setExtensionPlatform();
  preparePage();
  createRoot(root).render(<ErrorBoundary fallback={errorScreen}>{page}</ErrorBoundary>);
}
