import { openDirectly } from "@reelpass/client/store/direct-read.ts";
import { defineUnlistedScript } from "wxt/utils/define-unlisted-script";
import { injectAgent } from "../capture/inject-agent.ts";

// The popup's first script. A module waits for the styles, so this plain one starts the two slowest steps meanwhile.
export default defineUnlistedScript(() => {
  if (!location.search) {
    globalThis.reelpassStart = { injecting: injectAgent(), opening: openDirectly() };
  }
});
