import type { Session } from "@reelpass/client/store/database.ts";
import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import type { PasswordChanged } from "@reelpass/shared/api";
import { formatCount } from "@reelpass/shared/format";
import { useState } from "react";
import { CredentialList } from "../account/credential-list.tsx";
import { DialogButton } from "../kit/dialog.tsx";
import { Checkbox, PasswordField } from "../kit/field.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { Outcome } from "./settings-form.tsx";
import { SettingsSection } from "./settings-section.tsx";

/** Lists the devices and tokens that a password change affects. An older server neither lists nor revokes tokens. */
function Consequences({ session }: { session: Session }) {
  const isListed = serverSupports(session, "credentials");
  const { value, placeholder } = useServerValue(isListed ? "/account/credentials" : undefined);
  const [revokes, setRevokes] = useState(false);
  if (!value) {
    return placeholder || <p>Your other devices will be signed out. Tokens for scripts will keep working.</p>;
  }
  return (
    <>
      <CredentialList title="These devices will be signed out" items={value.devices} />
      <CredentialList
        title={`These tokens for scripts will ${revokes ? "be revoked" : "keep working"}`}
        items={value.tokens}
      />
      {value.tokens.length > 0 && (
        <Checkbox name="revokeTokens" checked={revokes} onToggle={setRevokes}>
          Revoke them too, in case someone else knew my password
        </Checkbox>
      )}
    </>
  );
}

function describeChange({ ended }: Partial<PasswordChanged>): string {
  const devices = ended ? formatCount(ended.devices.length, "other device") : "Other devices";
  const tokens = ended?.tokens.length ? formatCount(ended.tokens.length, "token") : "no tokens";
  return `Changed. ${devices} signed out, ${tokens} revoked.`;
}

export function ChangePassword({ session, onChanged }: { session: Session; onChanged(): Promise<void> }) {
  const [result, setResult] = useState("");

  async function change(field: (name: string) => string): Promise<void> {
    const answer: Partial<PasswordChanged> = await askServer("PUT", "/account/password", {
      currentPassword: field("current"),
      newPassword: field("new"),
      revokeTokens: field("revokeTokens") !== "",
    });
    setResult(describeChange(answer));
    await onChanged();
  }

  return (
    <SettingsSection
      title="Password"
      hint="Changing it signs out your other devices."
      action={
        <DialogButton
          label="Change password…"
          title="Change your password"
          action="Change password"
          onSubmit={change}
        >
          <PasswordField label="Current password" name="current" />
          <PasswordField label="New password" name="new" isNew />
          <Consequences session={session} />
        </DialogButton>
      }
    >
      <Outcome>{result}</Outcome>
    </SettingsSection>
  );
}
