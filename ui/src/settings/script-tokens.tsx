import { askServer } from "@reelpass/client/store/session.ts";
import { SCRIPT_ROLES, type ScriptTokenInput } from "@reelpass/shared/administration";
import { isAtLeast, type Role } from "@reelpass/shared/roles";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { MenuItem, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { selectAll } from "../links/copy-link.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { ROLE_NAMES, RoleField } from "./role-names.tsx";
import { SettingsRow, SettingsRows, SettingsSection } from "./settings-section.tsx";

export function ScriptTokens() {
  const { team } = useWorkspace();
  const path = `/teams/${team.id}/tokens` as const;
  const { items, placeholder, reload } = useServerList(path);
  const { run, onSubmit, isBusy, error } = useAction();
  const [created, setCreated] = useState<string>();
  const create = onSubmit(async (field, form) => {
    setCreated(
      (
        await askServer("POST", path, {
          name: field("name"),
          role: field("role") as ScriptTokenInput["role"],
        })
      ).token,
    );
    form.reset();
    await reload();
  });
  return (
    <SettingsSection
      title="Tokens for scripts"
      hint="A token acts in your name, in this team alone. Set it as REELPASS_TOKEN."
    >
      <form className="settings-fields" onSubmit={create}>
        <Field label="Token's name" name="name" placeholder="What it is for" autoComplete="off" required />
        <RoleField label="Token's role" roles={SCRIPT_ROLES.filter((role) => isAtLeast(team.role, role))} />
        <Button type="submit" disabled={isBusy}>
          Make a token
        </Button>
      </form>
      {error}
      {created && (
        <Field
          key={created}
          ref={selectAll}
          label="The token, shown only this once"
          value={created}
          readOnly
        />
      )}
      {placeholder}
      <SettingsRows label="Tokens">
        {items.map(({ id, name, role, creatorName, lastSeenAt }) => (
          <SettingsRow
            key={id}
            title={name}
            tags={<span className="tag">{ROLE_NAMES[role as Role]}</span>}
            detail={
              <>
                <bdi>{creatorName}</bdi> · last used about {formatInstant(lastSeenAt)}
              </>
            }
          >
            <MoreMenu label={`Actions for ${name}`}>
              <MenuItem
                isDangerous
                onSelect={() => run(() => askServer("DELETE", `${path}/${id}`).then(reload))}
              >
                Revoke
              </MenuItem>
            </MoreMenu>
          </SettingsRow>
        ))}
      </SettingsRows>
    </SettingsSection>
  );
}
