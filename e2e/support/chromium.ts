import { TOOLS } from "../setup/tools.js";

export const CHROMIUM_OPTIONS = {
  executablePath: TOOLS.chromium.find(),
  args: [
    "--autoplay-policy=no-user-gesture-required",
    "--disable-quic",
    "--disable-audio-output",
    // The browser's own web pages, such as the address bar's, take a fifth of the time. This replaces Playwright's list.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PreloadTopChromeWebUI,PaintHolding,Translate,OptimizationHints,MediaRouter,GlobalMediaControls,HttpsUpgrades,SpareRendererForSitePerProcess",
    // Nothing but loopback can be reached, whatever a page or the browser itself asks for.
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost",
  ],
};
