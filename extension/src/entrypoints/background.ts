import { browser } from "wxt/browser";
import { defineBackground } from "wxt/utils/define-background";
import { offerQuickShare } from "../capture/quick-share.ts";
import { watchAllowedSites } from "../capture/watch-sites.ts";
import { db } from "../store/database.ts";
import { watchRecordings } from "../store/recordings.ts";
import { refreshAccount } from "../store/session.ts";
import { keepBadgeCurrent } from "../sync/badge.ts";
import { cachePosters } from "../sync/cache-posters.ts";
import { keepInSync } from "../sync/keep-in-sync.ts";
import { keepSendingComments } from "../sync/send-comments.ts";
import { WORKER_PORT } from "../sync/worker-port.ts";
import { runTransfers } from "../transfer/run-transfers.ts";

export default defineBackground(() => {
  // What the last worker left says nothing about now.
  const started = db.teams
    .filter(({ connection }) => connection === "online")
    .modify({ connection: "connecting" })
    .then(() => {
      keepBadgeCurrent();
      keepInSync();
      keepSendingComments();
      cachePosters();
    });
  started.catch((error) => console.error("The worker could not start", error));
  // This fails whenever the device is offline or signed out, which the pages show. The alarm tries again.
  const findNewTeams = () => refreshAccount().catch(() => undefined);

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

  runTransfers();
  offerQuickShare();
  watchAllowedSites();
  watchRecordings();
});
