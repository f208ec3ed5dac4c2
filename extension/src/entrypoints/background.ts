import { findNewTeams, startEngine } from "@reelpass/client/engine/start-engine.ts";
import { watchRecordings } from "@reelpass/client/store/recordings.ts";
import { receiveFiles } from "@reelpass/client/transfer/file-handover.ts";
import { browser } from "wxt/browser";
import { defineBackground } from "wxt/utils/define-background";
import { copyFromPage } from "../capture/copy.ts";
import { copyRecording } from "../capture/copy-recording.ts";
import { inDocument } from "../capture/in-document.ts";
import { offerQuickShare } from "../capture/quick-share.ts";
import { watchAllowedSites } from "../capture/watch-sites.ts";
import { keepBadgeCurrent } from "../shell/badge.ts";
import { clearFailureNotification, notifyOfFailure } from "../shell/failure-notifications.ts";
import { notify, openLibraryOnClick } from "../shell/notifications.ts";
import { setExtensionPlatform } from "../shell/platform.ts";
import { resumePermittedTransfers } from "../shell/resume-permitted.ts";
import { WORKER_PORT } from "../shell/worker-port.ts";

export default defineBackground(() => {
  setExtensionPlatform();
  receiveFiles();
  const started = startEngine({
    copyFromPage,
    copyRecording,
    decodePoster: (attemptId) => inDocument("decodePoster", attemptId),
    // Calling any extension API keeps the worker from being stopped as idle.
    keepAwake: () => browser.runtime.getPlatformInfo(),
    notifyOfFailure,
    clearFailureNotification,
    notify,
  }).then(keepBadgeCurrent);
  started.catch((error) => console.error("The worker could not start", error));

  browser.runtime.onConnect.addListener((port) => {
    if (port.name === WORKER_PORT) {
      // A failed start is logged above, and posting fails only if the page has closed meanwhile.
      void started.then(() => port.postMessage("started")).catch(() => undefined);
      void findNewTeams();
    }
  });
  // Timers die with the worker. Listening to these two is what brings it back without a click.
  browser.runtime.onStartup.addListener(findNewTeams);
  browser.alarms.onAlarm.addListener(findNewTeams);
  void browser.alarms.create("wake", { periodInMinutes: 0.5 });

  resumePermittedTransfers();
  openLibraryOnClick();
  offerQuickShare();
  watchAllowedSites();
  watchRecordings();
});
