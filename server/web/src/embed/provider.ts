import type { EmbedCommand, EmbedState } from "@reelpass/ui/player/open-embed.ts";

/** The messages of one provider's player. Speaking them here means that none of its script runs on our origin. */
export interface Provider {
  address(id: string): string;
  /** The message that is repeated until the player answers. */
  handshake: object;
  /** Extracts the player's state from one of its messages. `send` replies to the player. */
  parseState(message: unknown, send: (message: object) => void): Partial<EmbedState> | undefined;
  messagesFor(command: EmbedCommand): object[];
}
