import { routeHash } from "@reelpass/shared/library-route";
import { PageHeader } from "../workspace/page-header.tsx";
import { useDevice, Workspace } from "../workspace/workspace.ts";
import { AccountPage } from "./account-page.tsx";
import { MembersPage } from "./members-page.tsx";
import { ServerPage } from "./server-page.tsx";
import { SettingsPage } from "./settings-page.tsx";
import { SETTINGS_PAGES, type SettingsPageName, settingsPagesFor } from "./settings-pages.ts";
import "./settings.css";

/** The account's, the team's and the operator's pages. One that the person may not use leads to their account. */
export function SettingsFrame({ page }: { page: SettingsPageName }) {
  const { session, team } = useDevice() ?? {};
  if (!session) {
    return null;
  }
  const pages = settingsPagesFor(session, team);
  const shown = pages.includes(page) ? page : "account";
  return (
    <div className="settings-frame">
      <PageHeader title="Settings" />
      <nav className="settings-nav" aria-label="Settings">
        {pages.map((name) => (
          <a key={name} href={routeHash({ page: name })} aria-current={name === shown ? "page" : undefined}>
            {SETTINGS_PAGES[name]}
          </a>
        ))}
      </nav>
      <div className="settings-sections">
        {shown === "account" && <AccountPage session={session} />}
        {shown === "server" && <ServerPage session={session} />}
        {team && (
          <Workspace key={team.id} value={{ session, team }}>
            {shown === "members" && <MembersPage />}
            {shown === "settings" && <SettingsPage />}
          </Workspace>
        )}
      </div>
    </div>
  );
}
