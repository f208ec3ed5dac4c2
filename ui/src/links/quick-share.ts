import { share } from "@reelpass/client/store/videos.ts";
import { toShareable } from "@reelpass/client/transfer/local-file.ts";
import { QUICK_SHARE } from "./link-form.tsx";

/** Shares a file with the default options, and returns its link. */
export async function quickShare(teamId: string, file: File): Promise<string> {
  return (await share(teamId, await toShareable(file), QUICK_SHARE)).url;
}
