import { TransferError } from "@reelpass/client/store/transfer-error.ts";
import type { EmbedSource } from "@reelpass/shared/records";
import { SECOND } from "@reelpass/shared/time";
import { openEmbed } from "@reelpass/ui/player/open-embed.ts";

const TIMEOUT = 4 * SECOND;
/** How long to wait for an error after the player first reports a duration. */
const GRACE = 300;

/** Loads the embed hidden, as the share page would, and returns its error. Null if it plays or times out. */
export function findEmbedProblem(
  serverUrl: string,
  { provider, id }: EmbedSource,
): Promise<TransferError | null> {
  const { media, element, close } = openEmbed(serverUrl, { provider, id }, 0);
  element.className = "for-readers";
  element.inert = true;
  document.body.append(element);
  return new Promise<TransferError | null>((resolve) => {
    setTimeout(resolve, TIMEOUT, null);
    media.addEventListener("timeupdate", () => {
      if (media.problem) {
        resolve(new TransferError(`${media.problem} A link to it would not play.`));
      } else if (media.duration > 0) {
        setTimeout(resolve, GRACE, null);
      }
    });
  }).finally(() => {
    close();
    element.remove();
  });
}
