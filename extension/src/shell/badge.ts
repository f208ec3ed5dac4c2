import { db } from "@reelpass/client/store/database.ts";
import { readSyncState, type SyncState } from "@reelpass/client/store/sync-state.ts";
import { liveQuery } from "dexie";
import { browser } from "wxt/browser";

const GREY = "#5d5d6b";
const ACCENT = "#4b3fd6";
const RED = "#b3261e";

function badgeFor({ kind, waiting }: SyncState, unread: number): [text: string, color: string] {
  switch (kind) {
    case "attention":
      return ["!", RED];
    case "recording":
      return ["REC", RED];
    case "offline":
      return [waiting > 0 ? String(Math.min(waiting, 999)) : "off", GREY];
    case "connecting":
      return ["…", GREY];
    case "syncing":
    case "uploading":
      return ["↑", ACCENT];
    default:
      return [unread > 0 ? String(Math.min(unread, 999)) : "", ACCENT];
  }
}

export function keepBadgeCurrent(): void {
  liveQuery(() => Promise.all([readSyncState(), db.unread.count()])).subscribe(([state, unread]) => {
    const [text, color] = badgeFor(state, unread);
    void browser.action.setBadgeText({ text });
    void browser.action.setBadgeBackgroundColor({ color });
    void browser.action.setTitle({
      title: `Reelpass: ${state.text}${unread > 0 ? `, ${unread} unread` : ""}`,
    });
  });
}
