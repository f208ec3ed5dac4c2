import type { Session } from "@reelpass/client/store/database.ts";
import { routeHash } from "@reelpass/shared/library-route";
import { useState } from "react";
import { SignOutDialog } from "../account/sign-out-button.tsx";
import { Avatar } from "../kit/avatar.tsx";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { Menu, MenuChoices, MenuItem, MenuSeparator } from "../kit/menu.tsx";
import { settingsPagesFor } from "../settings/settings-pages.ts";
import { switchTeam } from "../workspace/sync-status.tsx";
import { useUnreadTeamIds } from "../workspace/use-unread.ts";
import type { Device } from "../workspace/workspace.ts";

export type SignedIn = Device & { session: Session };

const SETTINGS = {
  account: ["person", "Account"],
  members: ["people", "Members"],
  settings: ["settings", "Team settings"],
  server: ["server", "Server"],
} as const;

function SettingsItems({ pages }: { pages: (keyof typeof SETTINGS)[] }) {
  return pages.map((page) => (
    <MenuItem key={page} icon={SETTINGS[page][0]} link={{ href: routeHash({ page }) }}>
      {SETTINGS[page][1]}
    </MenuItem>
  ));
}

function TeamChoices({ teams, team }: Device) {
  const unreadTeamIds = useUnreadTeamIds();
  const options = teams.map(({ id, name }) => [id, unreadTeamIds?.has(id) ? `${name} (new)` : name] as const);
  return (
    teams.length > 1 && (
      <>
        <MenuChoices label="Team" options={options} value={team?.id} onPick={switchTeam} />
        <MenuSeparator />
      </>
    )
  );
}

/** Marks a menu's button while another team has news. */
function OtherNews({ teams, team }: Device) {
  const unreadTeamIds = useUnreadTeamIds();
  return (
    teams.some(({ id }) => id !== team?.id && unreadTeamIds?.has(id)) && (
      <span className="news-dot">
        <span className="for-readers">, news in another team</span>
      </span>
    )
  );
}

export function TeamMenu({ iconUrl, ...device }: SignedIn & { iconUrl: string }) {
  const { session, team } = device;
  const trigger = (
    <Button className="quiet team-button">
      <img src={iconUrl} alt="" width={26} height={26} />
      <span className="for-readers">Team: </span>
      <bdi className="grow clip">{team?.name ?? "None yet"}</bdi>
      <OtherNews {...device} />
      <Icon name="down" />
    </Button>
  );
  const pages = settingsPagesFor(session, team).filter((page) => page === "members" || page === "settings");
  return (
    <Menu trigger={trigger} align="start">
      <TeamChoices {...device} />
      <SettingsItems pages={team ? pages : ["account"]} />
    </Menu>
  );
}

/** The way to the settings, and out. On a phone it is only an avatar, and switches teams too. */
export function AccountMenu({ isCompact, ...device }: SignedIn & { isCompact?: boolean }) {
  const { session, team } = device;
  const [isSigningOut, setIsSigningOut] = useState(false);
  const trigger = (
    <Button className="quiet account-button">
      <Avatar name={session.user.name} />
      <span className="for-readers">Account and settings: </span>
      <bdi className={isCompact ? "for-readers" : "clip"}>{session.user.name}</bdi>
      {isCompact && <OtherNews {...device} />}
    </Button>
  );
  return (
    <>
      <Menu trigger={trigger} align={isCompact ? "end" : "start"}>
        {isCompact && <TeamChoices {...device} />}
        <SettingsItems pages={settingsPagesFor(session, team)} />
        <MenuSeparator />
        <MenuItem icon="signOut" onSelect={() => setIsSigningOut(true)}>
          Sign out…
        </MenuItem>
      </Menu>
      {isSigningOut && <SignOutDialog onClose={() => setIsSigningOut(false)} />}
    </>
  );
}
