import { browser } from "wxt/browser";
import { posterBlob, posterOfFile } from "../sources/poster-frame.ts";
import { db } from "../store/database.ts";
import { readDeviceFile } from "../store/device-files.ts";
import type { Transfer } from "../store/transfer.ts";

async function decodePoster(attemptId: string): Promise<string | null> {
  if (import.meta.env.FIREFOX) {
    return posterOfFile(await readDeviceFile(attemptId));
  }
  // An extension can have only one offscreen document.
  return navigator.locks.request("offscreen", async () => {
    // A stopped worker may have left one open. Closing fails when there is none, which is the usual case.
    await browser.offscreen.closeDocument().catch(() => undefined);
    await browser.offscreen.createDocument({
      url: "/offscreen.html",
      reasons: ["BLOBS"],
      justification: "Decodes a poster frame",
    });
    return browser.runtime
      .sendMessage({ posterOf: attemptId })
      .finally(() => browser.offscreen.closeDocument());
  });
}

/** For a video whose page could not give a frame. A video without a poster still plays, so this never fails. */
export async function addPoster({ videoId, teamId, attemptId }: Transfer): Promise<void> {
  if (await db.posters.get(videoId)) {
    return;
  }
  const frame = await decodePoster(attemptId).catch((error) =>
    console.warn("No poster could be made", error),
  );
  if (frame) {
    await db.posters.put({ videoId, teamId, image: posterBlob(frame) });
  }
}
