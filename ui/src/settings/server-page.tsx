import type { Session } from "@reelpass/client/store/database.ts";
import { askServer } from "@reelpass/client/store/session.ts";
import type { AccountChanges, ServerAccount, ServerTeam, TeamChanges } from "@reelpass/shared/administration";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import { type ReactNode, useState } from "react";
import { Button } from "../kit/button.tsx";
import { DialogButton, FormDialog } from "../kit/dialog.tsx";
import { Checkbox, Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { ConfirmByName } from "../workspace/confirm-by-name.tsx";
import { useServerList } from "../workspace/use-server-value.tsx";

// The admin screen, for whoever runs the server.

const GIGABYTE = 1e9;
const MAX_SHOWN = 50;

type AdminPath = `/admin/${"accounts" | "teams"}/${string}`;

/** The requests that change or delete an account or a team. Each reloads the list. */
function useManaged(path: AdminPath, reload: () => Promise<void>) {
  const { run, error } = useAction();
  const save = (changes: AccountChanges | TeamChanges) => askServer("PATCH", path, changes).then(reload);
  return {
    error,
    save,
    change: (changes: AccountChanges | TeamChanges) => run(() => save(changes)),
    remove: () => askServer("DELETE", path).then(reload),
  };
}

interface DisableButtonProps {
  name: string;
  disabled: boolean;
  managed: ReturnType<typeof useManaged>;
  onEnable?(): void;
  /** What disabling does. */
  children: ReactNode;
}

function DisableButton({ name, disabled, managed, onEnable, children }: DisableButtonProps) {
  const [isAsking, setIsAsking] = useState(false);
  const enable = onEnable ?? (() => managed.change({ disabled: false }));
  return (
    <>
      <Button onClick={disabled ? enable : () => setIsAsking(true)}>
        {disabled ? "Enable" : "Disable…"}
      </Button>
      {isAsking && (
        <FormDialog
          title={`Disable ${name}?`}
          action="Disable"
          isDangerous
          onSubmit={() => managed.save({ disabled: true })}
          onClose={() => setIsAsking(false)}
        >
          <p>{children}</p>
        </FormDialog>
      )}
    </>
  );
}

function AccountRow({
  account,
  isMe,
  reload,
}: {
  account: ServerAccount;
  isMe: boolean;
  reload(): Promise<void>;
}) {
  const { userId, name, email, teamCount, disabled, canCreateTeams, isOperator } = account;
  const managed = useManaged(`/admin/accounts/${userId}`, reload);
  return (
    <li className="row wrap">
      <div className="grow">
        <bdi>{name}</bdi> {isOperator && <span className="tag">Operator</span>}{" "}
        {disabled && <span className="tag bad">Disabled</span>}
        <p className="muted small">
          {email} · {formatCount(teamCount, "team")}
        </p>
        {managed.error}
      </div>
      {!isOperator && (
        <Checkbox
          checked={canCreateTeams}
          onToggle={() => managed.change({ canCreateTeams: !canCreateTeams })}
        >
          May create teams
        </Checkbox>
      )}
      {!isMe && (
        <DisableButton name={name} disabled={disabled} managed={managed}>
          The devices and tokens of {email} stop at once, and its open invites are withdrawn. Its links go on
          working. Nobody can act as the owner of a team that it alone owns.
        </DisableButton>
      )}
      {!isMe && (
        <ConfirmByName label="Delete…" title="Delete this account?" name={email} onConfirm={managed.remove}>
          What it made stays with its teams, under no name.
        </ConfirmByName>
      )}
    </li>
  );
}

function TeamRow({
  team: { teamId, name, memberCount, usedBytes, quota, disabled, hasOwner },
  reload,
}: {
  team: ServerTeam;
  reload(): Promise<void>;
}) {
  const managed = useManaged(`/admin/teams/${teamId}`, reload);
  const [isNamingOwner, setIsNamingOwner] = useState(false);
  const saveQuota = (field: (name: string) => string) =>
    managed.save({ quota: field("quota") ? Math.round(Number(field("quota")) * GIGABYTE) : null });
  return (
    <li className="row wrap">
      <div className="grow">
        <bdi>{name}</bdi> {disabled && <span className="tag bad">Disabled</span>}
        <p className="muted small">
          {formatCount(memberCount, "member")} · {formatBytes(usedBytes)}
          {quota !== null && ` of ${formatBytes(quota)}`}
        </p>
        {managed.error}
      </div>
      <DialogButton label="Quota…" title="Storage quota" action="Save" onSubmit={saveQuota}>
        <Field
          label="Gigabytes"
          name="quota"
          type="number"
          min={0}
          step="any"
          placeholder="As for other teams"
          defaultValue={quota === null ? "" : quota / GIGABYTE}
        />
      </DialogButton>
      <DisableButton
        name={name}
        disabled={disabled}
        managed={managed}
        onEnable={hasOwner === false ? () => setIsNamingOwner(true) : undefined}
      >
        Its links and invites close at once, and its members are shut out. Nothing is deleted, and Enable
        brings it all back.
      </DisableButton>
      <ConfirmByName label="Delete…" title="Delete this team?" name={name} onConfirm={managed.remove}>
        All its videos, links and comments go, for everyone.
      </ConfirmByName>
      {isNamingOwner && (
        <FormDialog
          title={`Enable ${name}?`}
          action="Enable"
          onSubmit={(field) => managed.save({ disabled: false, ownerEmail: field("owner") })}
          onClose={() => setIsNamingOwner(false)}
        >
          <p>Its last owner deleted their account, so it needs a new one, who will see all of its videos.</p>
          <Field label="The new owner's email" name="owner" type="email" required />
        </FormDialog>
      )}
    </li>
  );
}

function Section({ title, placeholder, rows }: { title: string; placeholder: ReactNode; rows: ReactNode[] }) {
  return (
    <section className="card stack">
      <h2>{title}</h2>
      {placeholder}
      <ul className="plain-list divided" aria-label={title}>
        {rows.slice(0, MAX_SHOWN)}
      </ul>
      {rows.length > MAX_SHOWN && (
        <p className="muted">Search to find the other {rows.length - MAX_SHOWN}.</p>
      )}
    </section>
  );
}

export function ServerPage({ session }: { session: Session }) {
  const accounts = useServerList("/admin/accounts");
  const teams = useServerList("/admin/teams");
  const [search, setSearch] = useState("");
  const matches = (text: string) => text.toLowerCase().includes(search.trim().toLowerCase());
  return (
    <>
      <h1>This server</h1>
      <input
        type="search"
        aria-label="Search"
        placeholder="Search accounts and teams"
        value={search}
        onChange={({ target }) => setSearch(target.value)}
      />
      <Section
        title="Accounts"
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
      <Section
        title="Teams"
        placeholder={teams.placeholder}
        rows={teams.items
          .filter(({ name }) => matches(name))
          .map((team) => <TeamRow key={team.teamId} team={team} reload={teams.reload} />)}
      />
    </>
  );
}
