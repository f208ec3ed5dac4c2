import { platform } from "@reelpass/client/platform.ts";
import { guardInputMethod } from "../guard-input-method.ts";
import "../base.css";
import "./pages.css";

/** Sets up a page that shows a team's data. Call it once the platform is set. */
export function preparePage(): void {
  void platform().engine.wake();
  guardInputMethod();
  // Otherwise the browser may clear waiting changes and videos when the disk runs low. Plain HTTP cannot ask.
  void navigator.storage?.persist();
}
