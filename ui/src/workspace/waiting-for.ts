import type { Team } from "@reelpass/client/store/database.ts";
import type { RequestError } from "@reelpass/shared/http-client";

/** Returns what sync is waiting for, as a clause to follow "when" or "until". Undefined while the team syncs. */
export function waitingFor({
  connection,
  isDisabled,
  stuckBecause,
  areSocketsBlocked,
}: Team): string | undefined {
  if (isDisabled) {
    return "the team is enabled again";
  }
  if (stuckBecause || areSocketsBlocked) {
    return "this device syncs again";
  }
  return connection === "online" ? undefined : "you're back online";
}

/** Returns the message for a failed request, and whether to retry it automatically. */
export function explainFailure(error: RequestError): { message: string; isRetryable: boolean } {
  return {
    message: error.code === "unreachable" ? `This needs a connection. ${error.message}` : error.message,
    isRetryable: error.isTemporary || error.code === "teamDisabled",
  };
}
