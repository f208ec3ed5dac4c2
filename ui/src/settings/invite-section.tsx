import { askServer, publicUrlOf, serverSupports } from "@reelpass/client/store/session.ts";
import { joinUrl } from "@reelpass/shared/paths";
import { canManage, ROLES, type Role } from "@reelpass/shared/roles";
import { useRef, useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { Field } from "../kit/field.tsx";
import { Icon } from "../kit/icon.tsx";
import { MenuItem, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { CopyResult, useCopy } from "../links/copy-link.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { OWNER_WARNING, ROLE_NAMES, RoleField } from "./role-names.tsx";
import { Outcome } from "./settings-form.tsx";
import { SettingsRow, SettingsRows, SettingsSection } from "./settings-section.tsx";

type NewInvite = { role: Role; email?: string; name?: string };

const UNNAMED = "Anyone with the link";

export function InviteSection() {
  const { session, team } = useWorkspace();
  const path = `/teams/${team.id}/invites` as const;
  const { items, placeholder, reload } = useServerList(path);
  const { run, onSubmit, isBusy, error } = useAction();
  const { outcome, copy, clear } = useCopy();
  const form = useRef<HTMLFormElement>(null);
  const [hasAddress, setHasAddress] = useState(false);
  const [mailedTo, setMailedTo] = useState<string>();
  const [ownerInvite, setOwnerInvite] = useState<NewInvite>();

  async function create(input: NewInvite): Promise<void> {
    setMailedTo(undefined);
    const url = askServer("POST", path, input).then(({ invite }) => joinUrl(publicUrlOf(session), invite));
    await (input.email ? url.then(clear) : copy(url));
    form.current?.reset();
    setHasAddress(false);
    setMailedTo(input.email);
    await reload();
  }

  async function withdraw(id: string): Promise<void> {
    await askServer("DELETE", `${path}/${id}`);
    clear();
    setMailedTo(undefined);
    await reload();
  }

  const invite = onSubmit(async (field) => {
    const [email, name] = [field("email").trim() || undefined, field("name").trim() || undefined];
    const input = { role: field("role") as Role, email, name };
    await (input.role === "owner" ? setOwnerInvite(input) : create(input));
  });

  return (
    <SettingsSection
      title="Invite someone"
      hint="An invite works once, for 7 days. Viewers comment, members also share, and admins manage people."
    >
      <form ref={form} className="settings-fields invite-fields" onSubmit={invite}>
        {/* Servers began to keep an invite's name in the release that brought `ownName`. */}
        {serverSupports(session, "ownName") && (
          <Field label="Who it is for" name="name" placeholder="Optional" autoComplete="off" dir="auto" />
        )}
        {serverSupports(session, "mail") && (
          <Field
            label="Email to invite"
            type="email"
            name="email"
            placeholder="Optional"
            autoComplete="off"
            onChange={({ target }) => setHasAddress(target.value.trim() !== "")}
          />
        )}
        <RoleField label="Role to invite" roles={ROLES.filter((role) => canManage(team.role, role))} />
        <Button type="submit" className="primary" disabled={isBusy}>
          {hasAddress ? "Send invite" : "Create invite link"}
        </Button>
      </form>
      {error}
      <Outcome>{mailedTo && `The invite is on its way to ${mailedTo}.`}</Outcome>
      {outcome && <CopyResult outcome={outcome} />}
      {placeholder}
      <SettingsRows label="Open invites">
        {items.map(({ id, role, expiresAt, recipient }) => (
          <SettingsRow
            key={id}
            title={recipient ?? UNNAMED}
            picture={<Icon name="mail" />}
            detail={`${ROLE_NAMES[role]} · until ${formatInstant(expiresAt)}`}
          >
            {canManage(team.role, role) && (
              <MoreMenu label={`Actions for ${recipient ?? UNNAMED}`}>
                <MenuItem isDangerous onSelect={() => run(() => withdraw(id))}>
                  Withdraw
                </MenuItem>
              </MoreMenu>
            )}
          </SettingsRow>
        ))}
      </SettingsRows>
      {ownerInvite && (
        <FormDialog
          title="Invite an owner?"
          action="Invite as owner"
          isDangerous
          onSubmit={() => create(ownerInvite)}
          onClose={() => setOwnerInvite(undefined)}
        >
          <p>Whoever uses this invite becomes an owner. {OWNER_WARNING}</p>
        </FormDialog>
      )}
    </SettingsSection>
  );
}
