import { askServer } from "@reelpass/client/store/session.ts";
import type { AccountChanges, ServerAccount, ServerTeam, TeamChanges } from "@reelpass/shared/administration";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import { useState } from "react";
import { Avatar } from "../kit/avatar.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { Icon } from "../kit/icon.tsx";
import { MenuItem, MenuSeparator, MenuToggle, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { ConfirmDeletion } from "./confirm-deletion.tsx";
import { SettingsRow } from "./settings-section.tsx";

const GIGABYTE = 1e9;

type AdminPath = `/admin/${"accounts" | "teams"}/${string}`;

/** The requests that change or delete an account or a team, and the open dialog. Each request reloads the list. */
function useManaged(path: AdminPath, reload: () => Promise<void>) {
  const { run, error } = useAction();
  const [dialog, open] = useState<"disable" | "delete" | "quota" | "owner">();
  const save = (changes: AccountChanges | TeamChanges) => askServer("PATCH", path, changes).then(reload);
  return {
    ...{ error, dialog, open, save },
    close: () => open(undefined),
    change: (changes: AccountChanges | TeamChanges) => run(() => save(changes)),
    remove: () => askServer("DELETE", path).then(reload),
  };
}

type Managed = ReturnType<typeof useManaged>;

function DisableDialog({
  name,
  managed,
  children,
}: {
  name: string;
  managed: Managed;
  children: React.ReactNode;
}) {
  return (
    <FormDialog
      title={`Disable ${name}?`}
      action="Disable"
      isDangerous
      onSubmit={() => managed.save({ disabled: true })}
      onClose={managed.close}
    >
      <p>{children}</p>
    </FormDialog>
  );
}

function EndingItems({
  disabled,
  managed,
  onEnable,
}: {
  disabled: boolean;
  managed: Managed;
  onEnable(): void;
}) {
  return (
    <>
      <MenuItem onSelect={disabled ? onEnable : () => managed.open("disable")}>
        {disabled ? "Enable" : "Disable…"}
      </MenuItem>
      <MenuSeparator />
      <MenuItem isDangerous onSelect={() => managed.open("delete")}>
        Delete…
      </MenuItem>
    </>
  );
}

interface AccountRowProps {
  account: ServerAccount;
  isMe: boolean;
  reload(): Promise<void>;
}

export function AccountRow({ account, isMe, reload }: AccountRowProps) {
  const { userId, name, email, teamCount, disabled, canCreateTeams, isOperator } = account;
  const managed = useManaged(`/admin/accounts/${userId}`, reload);
  const details = [
    email,
    formatCount(teamCount, "team"),
    canCreateTeams && !isOperator && "may create teams",
  ];
  return (
    <SettingsRow
      title={name}
      picture={<Avatar name={name} />}
      tags={
        <>
          {isOperator && <span className="tag accent">Operator</span>}{" "}
          {disabled && <span className="tag bad">Disabled</span>}
        </>
      }
      detail={details.filter(Boolean).join(" · ")}
      outcome={managed.error}
    >
      {!isMe && (
        <MoreMenu label={`Actions for ${name}`}>
          {!isOperator && (
            <MenuToggle isOn={canCreateTeams} onToggle={(isOn) => managed.change({ canCreateTeams: isOn })}>
              May create teams
            </MenuToggle>
          )}
          <EndingItems
            disabled={disabled}
            managed={managed}
            onEnable={() => managed.change({ disabled: false })}
          />
        </MoreMenu>
      )}
      {managed.dialog === "disable" && (
        <DisableDialog name={name} managed={managed}>
          The devices and tokens of {email} stop at once, and its open invites are withdrawn. Its links go on
          working. Nobody can act as the owner of a team that it alone owns.
        </DisableDialog>
      )}
      {managed.dialog === "delete" && (
        <ConfirmDeletion
          title="Delete this account?"
          name={email}
          onConfirm={managed.remove}
          onClose={managed.close}
        >
          What it made stays with its teams, under no name.
        </ConfirmDeletion>
      )}
    </SettingsRow>
  );
}

export function TeamRow({ team, reload }: { team: ServerTeam; reload(): Promise<void> }) {
  const { teamId, name, memberCount, usedBytes, quota, disabled, hasOwner } = team;
  const managed = useManaged(`/admin/teams/${teamId}`, reload);
  const enable = () => (hasOwner === false ? managed.open("owner") : managed.change({ disabled: false }));
  const saveQuota = (field: (name: string) => string) =>
    managed.save({ quota: field("quota") ? Math.round(Number(field("quota")) * GIGABYTE) : null });
  const storage = formatBytes(usedBytes) + (quota === null ? "" : ` of ${formatBytes(quota)}`);
  return (
    <SettingsRow
      title={name}
      picture={<Icon name="people" />}
      tags={disabled && <span className="tag bad">Disabled</span>}
      detail={`${formatCount(memberCount, "member")} · ${storage}`}
      outcome={managed.error}
    >
      <MoreMenu label={`Actions for ${name}`}>
        <MenuItem onSelect={() => managed.open("quota")}>Quota…</MenuItem>
        <EndingItems disabled={disabled} managed={managed} onEnable={enable} />
      </MoreMenu>
      {managed.dialog === "quota" && (
        <FormDialog title="Storage quota" action="Save" onSubmit={saveQuota} onClose={managed.close}>
          <Field
            label="Gigabytes"
            name="quota"
            type="number"
            min={0}
            step="any"
            placeholder="As for other teams"
            defaultValue={quota === null ? "" : quota / GIGABYTE}
          />
        </FormDialog>
      )}
      {managed.dialog === "disable" && (
        <DisableDialog name={name} managed={managed}>
          Its links and invites close at once, and its members are shut out. Nothing is deleted, and Enable
          brings it all back.
        </DisableDialog>
      )}
      {managed.dialog === "delete" && (
        <ConfirmDeletion
          title="Delete this team?"
          name={name}
          onConfirm={managed.remove}
          onClose={managed.close}
        >
          All its videos, links and comments go, for everyone.
        </ConfirmDeletion>
      )}
      {managed.dialog === "owner" && (
        <FormDialog
          title={`Enable ${name}?`}
          action="Enable"
          onSubmit={(field) => managed.save({ disabled: false, ownerEmail: field("owner") })}
          onClose={managed.close}
        >
          <p>Its last owner deleted their account, so it needs a new one, who will see all of its videos.</p>
          <Field label="The new owner's email" name="owner" type="email" required />
        </FormDialog>
      )}
    </SettingsRow>
  );
}
