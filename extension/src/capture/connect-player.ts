import type { Frame } from "@reelpass/client/store/transfer.ts";
import { browser } from "wxt/browser";
import { type FromPlayer, PLAYER_PORT, type ToPlayer } from "./page/player-protocol.ts";
import { PagePlayer } from "./page-player.ts";

/**
 * Connects to a video element in a page, and returns the function that disconnects. `onPlayer` gets the player once it
 * has reported, and undefined when the page lets go of it.
 */
export function connectPlayer(
  { tabId, frameId }: Pick<Frame, "tabId" | "frameId">,
  elementId: string,
  onPlayer: (player: PagePlayer | undefined) => void,
): () => void {
  const port = browser.tabs.connect(tabId, { name: PLAYER_PORT, frameId });
  let isOpen = true;
  let player: PagePlayer | undefined;
  const send = (message: ToPlayer) => void (isOpen && port.postMessage(message));
  port.onMessage.addListener((message: FromPlayer) => {
    if (player) {
      player.receive(message);
    } else if (message.type === "state") {
      player = new PagePlayer(message.state, send);
      onPlayer(player);
    }
  });
  port.onDisconnect.addListener(() => {
    void browser.runtime.lastError;
    isOpen = false;
    onPlayer(undefined);
  });
  send({ type: "attach", elementId });
  return () => {
    isOpen = false;
    port.disconnect();
  };
}
