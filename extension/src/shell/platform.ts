import { setPlatform } from "@reelpass/client/platform.ts";
import { browser } from "wxt/browser";
import { privateFiles } from "../store/private-files.ts";
import { singleSignOn } from "./single-sign-on.ts";
import { workerLink } from "./worker-port.ts";

export function setExtensionPlatform(): void {
  setPlatform({
    files: privateFiles,
    engine: workerLink,
    singleSignOn,
    allowNotifications: async () => true,
    requestAccess: (origins) => browser.permissions.request({ origins }),
  });
}
