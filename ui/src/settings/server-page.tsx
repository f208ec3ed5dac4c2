import type { Session } from "@reelpass/client/store/database.ts";
import { type ReactNode, useState } from "react";
import { useServerList } from "../workspace/use-server-value.tsx";
import { AccountRow, TeamRow } from "./server-rows.tsx";
import { SettingsRows, SettingsSection } from "./settings-section.tsx";

const MAX_SHOWN = 50;

interface ListProps {
  title: string;
  hint: string;
  placeholder: ReactNode;
  rows: ReactNode[];
}

function List({ title, hint, placeholder, rows }: ListProps) {
  return (
    <SettingsSection title={title} hint={hint}>
      {placeholder || (rows.length === 0 && <p className="muted">None found.</p>)}
      <SettingsRows label={title}>{rows.slice(0, MAX_SHOWN)}</SettingsRows>
      {rows.length > MAX_SHOWN && (
        <p className="muted">Search to find the other {rows.length - MAX_SHOWN}.</p>
      )}
    </SettingsSection>
  );
}

/** The operator's page: every account and team on the server. */
export function ServerPage({ session }: { session: Session }) {
  const accounts = useServerList("/admin/accounts");
  const teams = useServerList("/admin/teams");
  const [search, setSearch] = useState("");
  const matches = (text: string) => text.toLowerCase().includes(search.trim().toLowerCase());
  return (
    <>
      <input
        type="search"
        aria-label="Search accounts and teams"
        placeholder="Search accounts and teams"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <List
        title="Accounts"
        hint="Everyone who can sign in to this server."
        placeholder={accounts.placeholder}
        rows={accounts.items
          .filter(({ name, email }) => matches(`${name} ${email}`))
          .map((account) => (
            <AccountRow
              key={account.userId}
              account={account}
              isMe={account.userId === session.user.id}
              reload={accounts.reload}
            />
          ))}
      />
      <List
        title="Teams"
        hint="Every team on this server, and the storage that it uses."
        placeholder={teams.placeholder}
        rows={teams.items
          .filter(({ name }) => matches(name))
          .map((team) => <TeamRow key={team.teamId} team={team} reload={teams.reload} />)}
      />
    </>
  );
}
