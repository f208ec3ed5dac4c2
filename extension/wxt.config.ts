import { defineConfig } from "wxt";

export default defineConfig({
  srcDir: "src",
  modules: ["@wxt-dev/module-react"],
  manifestVersion: 3,
  imports: false,
  // `pnpm dev` builds to .output/chrome-mv3-dev, to be loaded into one's own browser.
  webExt: { disabled: true },
  vite: () => ({ build: { chunkSizeWarningLimit: 2000 } }),
  manifest: ({ browser }) => ({
    name: "Reelpass",
    description: "Share the video on any page for review, as a link that you control.",
    permissions: [
      "activeTab", // To look for videos in the tab where the button was clicked, and only there.
      "scripting", // To run that search.
      "alarms", // To reconnect after the browser has stopped the worker.
      "unlimitedStorage", // To keep a video on the device until the server has it.
      "contextMenus", // For "Share this video".
      "declarativeNetRequestWithHostAccess", // To send the page's Referer to a site that the user has allowed.
      "notifications", // To say that a copy has failed, once the popup has closed.
      ...(browser === "firefox"
        ? ["clipboardWrite"] // Without it, Firefox copies only right after a click.
        : [
            "offscreen", // Chromium's worker cannot decode or encode a picture.
            "tabCapture", // To record the tab where the button was clicked.
          ]),
    ],
    // Asked for one site at a time, when a video's bytes cannot be read without it.
    optional_host_permissions: ["*://*/*"],
    commands: {
      "quick-share": { description: "Share this page's video", suggested_key: { default: "Alt+Shift+S" } },
    },
    // Firefox's default policy turns ws:// into wss://, even on loopback.
    content_security_policy: { extension_pages: "script-src 'self'; object-src 'self'" },
    ...(browser === "firefox"
      ? {
          browser_specific_settings: {
            gecko: {
              id: "extension@reelpass",
              strict_min_version: "140.0",
              data_collection_permissions: {
                required: [
                  "authenticationInfo",
                  "personallyIdentifyingInfo",
                  "browsingActivity",
                  "websiteContent",
                ],
              },
            },
          },
        }
      : { minimum_chrome_version: "127" }),
  }),
});
