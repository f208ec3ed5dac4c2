import { setPlatform } from "@reelpass/client/platform.ts";
import { browser } from "wxt/browser";
import { privateFiles } from "../store/private-files.ts";
import { workerLink } from "./worker-port.ts";

export function setExtensionPlatform(): void {
  setPlatform({
    files: privateFiles,
    engine: workerLink,
    allowNotifications: async () => true,
    requestAccess: (origins) => browser.permissions.request({ origins }),
  });
}
