import { QUICK_SHARE } from "@reelpass/client/store/link-policy.ts";
import { share } from "@reelpass/client/store/videos.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";

/** Shares a file with the team's defaults, and returns its link. */
export async function quickShare(teamId: string, file: File): Promise<string> {
  return (await share(teamId, await toShareable(file), QUICK_SHARE)).url;
}
