import { ID_PATTERN } from "@reelpass/shared/ids";
import type { FlagValues } from "./command.ts";
import { findLink, signedInClient } from "./credentials.ts";

export async function run([given = ""]: string[], flags: FlagValues): Promise<void> {
  const client = await signedInClient();
  const linkId = ID_PATTERN.test(given) ? given : (await findLink(client, given)).linkId;
  await client.shareLinks.remove({ linkId });
  console.log(flags.json ? JSON.stringify({ linkId, removed: true }) : "The link is deleted.");
}
