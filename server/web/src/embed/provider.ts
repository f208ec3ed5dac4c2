import type { EmbedCommand, EmbedState } from "@reelpass/ui/player/open-embed.ts";

/** The messages of one provider's player. Speaking them here means that none of its script runs on our origin. */
export interface Provider {
  address(id: string): string;
  /** Sent again and again until the player answers. */
  handshake: object;
  /** What a message from the player says of its state. `send` writes back to it. */
  parseState(message: unknown, send: (message: object) => void): Partial<EmbedState> | undefined;
  messagesFor(command: EmbedCommand): object[];
}
