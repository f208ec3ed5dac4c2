import type { Settings } from "../../platform/config/settings.ts";
import type { CallerNeeds } from "../../platform/http/guards/account-route.ts";
import type { GuardNeeds } from "../../sharing/access/grant-route.ts";
import type { Sessions } from "./sessions.ts";

export interface TogetherNeeds extends GuardNeeds, CallerNeeds {
  settings: Pick<Settings, "trustProxy" | "deviceIdleDays">;
  sessions: Sessions;
}
