import { browser } from "wxt/browser";
import { posterOfFile } from "../../sources/poster-frame.ts";
import { readDeviceFile } from "../../store/device-files.ts";

browser.runtime.onMessage.addListener(({ posterOf }: { posterOf?: string }, _, respond) => {
  if (posterOf) {
    readDeviceFile(posterOf)
      .then(posterOfFile)
      .then(respond, () => respond(null));
  }
  return posterOf !== undefined;
});
