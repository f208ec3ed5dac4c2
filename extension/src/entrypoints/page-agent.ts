import { browser } from "wxt/browser";
import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { AGENT_PORT } from "../capture/page/agent-protocol.ts";
import { findImage } from "../capture/page/find-image.ts";
import { scan } from "../capture/page/scan.ts";
import { serveWorker } from "../capture/page/serve-worker.ts";

declare global {
  var reelpassScan: typeof scan | undefined;
  var reelpassFindImage: typeof findImage | undefined;
}

// Injected each time the popup opens. The first copy stays, as it knows the elements that were listed.
export default defineUnlistedScript(() => {
  if (!globalThis.reelpassScan) {
    globalThis.reelpassScan = scan;
    globalThis.reelpassFindImage = findImage;
    browser.runtime.onConnect.addListener((port) => port.name === AGENT_PORT && serveWorker(port));
  }
  return globalThis.reelpassScan();
});
