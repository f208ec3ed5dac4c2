import { fileURLToPath } from "node:url";
import { defineConfig } from "wxt";

import { version } from "../package.json";
import { OPTIONAL_SITES, permissionsFor } from "./permissions.js";

/** Must accompany the font. The server's package gets it with its copy of the extension. */
const FONT_LICENSE = "../ui/node_modules/@fontsource-variable/inter/LICENSE";

export default defineConfig({
  srcDir: "src",
  modules: ["@wxt-dev/module-react"],
  manifestVersion: 3,
  imports: false,
  // `pnpm dev` builds to .output/chrome-mv3-dev, to be loaded into one's own browser.
  webExt: { disabled: true },
  vite: () => ({ build: { chunkSizeWarningLimit: 2000 } }),
  hooks: {
    "build:publicAssets": (_, files) => {
      const absoluteSrc = fileURLToPath(new URL(FONT_LICENSE, import.meta.url));
      files.push({ absoluteSrc, relativeDest: "Inter-LICENSE.txt" });
    },
  },
  manifest: ({ browser }) => ({
    name: "Reelpass",
    description: "Share the video on any page for review, as a link that you control.",
    version,
    permissions: Object.keys(permissionsFor(browser)),
    optional_host_permissions: Object.keys(OPTIONAL_SITES),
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
      : { minimum_chrome_version: "127", storage: { managed_schema: "policy-schema.json" } }),
  }),
});
