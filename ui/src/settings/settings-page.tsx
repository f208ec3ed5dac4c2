import { askServer, forgetTeam, serverSupports } from "@reelpass/client/store/session.ts";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { AuditLog } from "./audit-log.tsx";
import { BrandSettings } from "./brand-settings.tsx";
import { ConfirmDeletion } from "./confirm-deletion.tsx";
import { LinkPolicySettings } from "./link-policy.tsx";
import { OfflinePolicySettings } from "./offline-policy.tsx";
import { SettingsForm } from "./settings-form.tsx";
import { SettingsSection } from "./settings-section.tsx";
import { Webhooks } from "./webhooks.tsx";

function Retention() {
  const path = `/teams/${useWorkspace().team.id}/retention` as const;
  const { value, placeholder } = useServerValue(path);
  async function save(field: (name: string) => string): Promise<string> {
    await askServer("PUT", path, { days: field("days") ? Number(field("days")) : null });
    return "Saved.";
  }
  return (
    <SettingsSection
      title="Retention"
      hint="The team is warned up to a week before. A video that no link has shown is kept."
    >
      {placeholder}
      {value && (
        <SettingsForm action="Save retention" keepsFields isInline onSubmit={save}>
          <Field
            label="Trash a video this many days after a link last showed it"
            name="days"
            type="number"
            min={1}
            max={3650}
            placeholder="Never"
            defaultValue={value.days ?? ""}
          />
        </SettingsForm>
      )}
    </SettingsSection>
  );
}

function DeleteTeam() {
  const { team } = useWorkspace();
  const [isAsking, setIsAsking] = useState(false);
  const remove = () =>
    askServer("DELETE", `/teams/${team.id}`).then(() => forgetTeam(team.id, { isExpected: true }));
  return (
    <SettingsSection
      title="Delete the team"
      hint="Its links close at once, and nothing can be restored."
      isDangerous
      action={<Button onClick={() => setIsAsking(true)}>Delete this team…</Button>}
    >
      {isAsking && (
        <ConfirmDeletion
          title="Delete this team?"
          name={team.name}
          onConfirm={remove}
          onClose={() => setIsAsking(false)}
        >
          All its videos, links and comments go, for everyone.
        </ConfirmDeletion>
      )}
    </SettingsSection>
  );
}

/** The team's settings, for its admins. */
export function SettingsPage() {
  const { session, team } = useWorkspace();
  const isAdministered = serverSupports(session, "administration");
  return (
    <>
      <BrandSettings />
      <LinkPolicySettings />
      {serverSupports(session, "keepOffline") && <OfflinePolicySettings />}
      <Webhooks />
      {isAdministered && <Retention />}
      {isAdministered && <AuditLog />}
      {isAdministered && team.role === "owner" && <DeleteTeam />}
    </>
  );
}
