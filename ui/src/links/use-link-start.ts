import { policyOf } from "@reelpass/client/store/link-policy.ts";
import { useWorkspace } from "../workspace/workspace.ts";
import { linkStartOf } from "./link-start.ts";

/** Returns what the current team's new links start with. */
export const useLinkStart = () => linkStartOf(policyOf(useWorkspace().team));
