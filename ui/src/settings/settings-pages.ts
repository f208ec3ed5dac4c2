import type { Session, Team } from "@reelpass/client/store/database.ts";
import { serverSupports } from "@reelpass/client/store/session.ts";
import { isAtLeast } from "@reelpass/shared/roles";

/** The title of each settings page, by its address. */
export const SETTINGS_PAGES = { account: "Account", members: "Members", settings: "Team", server: "Server" };

export type SettingsPageName = keyof typeof SETTINGS_PAGES;

/** Lists the settings pages that this person may use. */
export function settingsPagesFor(session: Session, team: Team | undefined): SettingsPageName[] {
  const isAllowed = {
    account: true,
    members: team !== undefined,
    settings: team && isAtLeast(team.role, "admin") && serverSupports(session, "brand"),
    server: session.isOperator,
  };
  return (Object.keys(SETTINGS_PAGES) as SettingsPageName[]).filter((page) => isAllowed[page]);
}
