import { ID_PATTERN } from "@reelpass/shared/ids";
import { tokenIn } from "@reelpass/shared/paths";
import type { Client } from "../client/index.ts";
import { OperatorError } from "../config/operator-error.ts";
import type { FlagValues } from "./command.ts";
import { signedInClient } from "./credentials.ts";

async function findLinkId(client: Client, given: string): Promise<string> {
  const token = tokenIn(given);
  for (const { id: teamId } of token ? (await client.accounts.get()).teams : []) {
    const link = (await client.shareLinks.listForTeam({ teamId })).find((listed) => listed.token === token);
    if (link) {
      return link.linkId;
    }
  }
  throw new OperatorError("None of your teams has that link.");
}

export async function run([given = ""]: string[], flags: FlagValues): Promise<void> {
  const client = await signedInClient();
  const linkId = ID_PATTERN.test(given) ? given : await findLinkId(client, given);
  await client.shareLinks.remove({ linkId });
  console.log(flags.json ? JSON.stringify({ linkId, removed: true }) : "The link is deleted.");
}
