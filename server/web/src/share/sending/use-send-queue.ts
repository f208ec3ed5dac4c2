// The page's one queue. It outlives each screen, so that uploads go on while the guest opens a collection's videos.

import { RequestError, send } from "@reelpass/shared/http-client";
import { routePath } from "@reelpass/shared/routes/route-path";
import { SECOND } from "@reelpass/shared/time";
import { useSyncExternalStore } from "react";
import { ask, lastPathSegment, serverUrl } from "../../server-url.ts";
import type { SendHost } from "./send-host.ts";
import { createSendQueue, isActive, type SendQueue } from "./send-queue.ts";
import { transferFile } from "./transfer-file.ts";
import { openUnsentStore } from "./unsent-store.ts";

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    function end(): void {
      clearTimeout(timer);
      removeEventListener("online", end);
      resolve();
    }
    const timer = setTimeout(end, milliseconds);
    addEventListener("online", end);
    signal.addEventListener("abort", end);
  });
}

function openQueue(host: SendHost): SendQueue {
  /** Makes a request with the page's current grant, and has the page renew one that has ended. */
  async function asGuest<Result>(request: (headers: Record<string, string>) => Promise<Result>) {
    const grantToken = host.grantToken();
    if (!grantToken) {
      host.translateError(new RequestError(401, "noGrant", "The page has no grant."));
    }
    return request({ authorization: `Bearer ${grantToken}`, "reelpass-guest": host.guestKey() }).catch(
      async (error: unknown) => {
        if (error instanceof RequestError && (error.status === 401 || error.status === 403)) {
          await host.refresh();
        }
        return host.translateError(error);
      },
    );
  }
  const queue = createSendQueue({
    store: openUnsentStore(lastPathSegment()),
    hasName: () => Boolean(host.guestName()),
    list: (fingerprint = "") =>
      asGuest((headers) => ask("GET", `/grant/uploads?fingerprint=${fingerprint}`, { headers })),
    transfer: (transfer) => asGuest((headers) => transferFile(transfer, headers, host.guestName() ?? "")),
    withdraw: (uploadId) =>
      asGuest((headers) =>
        send(serverUrl, "DELETE", routePath("DELETE /grant/uploads/:uploadId", { uploadId }), {
          headers,
          signal: AbortSignal.timeout(30 * SECOND),
        }),
      ),
    pause,
    // Plain HTTP has no locks.
    alone: async (fingerprint, signal, work) =>
      navigator.locks ? navigator.locks.request(`send ${fingerprint}`, { signal }, work) : work(),
  });
  addEventListener("beforeunload", (event) => {
    if (host.grantToken() && queue.getSnapshot().items.some(isActive)) {
      event.preventDefault();
    }
  });
  return queue;
}

let pageQueue: SendQueue | undefined;

export function useSendQueue(host: SendHost) {
  pageQueue ??= openQueue(host);
  return { queue: pageQueue, ...useSyncExternalStore(pageQueue.subscribe, pageQueue.getSnapshot) };
}
