import { browser } from "wxt/browser";
import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { outlineFrame } from "../capture/page/outline-frame.ts";
import { PLAYER_PORT } from "../capture/page/player-protocol.ts";
import { servePanel } from "../capture/page/serve-panel.ts";

declare global {
  var reelpassServesPanel: boolean | undefined;
}

// Injected each time the side panel checks the page. Until the panel connects, it adds nothing to the document.
export default defineUnlistedScript(() => {
  if (!globalThis.reelpassServesPanel) {
    globalThis.reelpassServesPanel = true;
    browser.runtime.onConnect.addListener((port) => port.name === PLAYER_PORT && servePanel(port));
  }
  return outlineFrame();
});
