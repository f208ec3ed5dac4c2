import { askServer, forgetTeam, serverSupports } from "@reelpass/client/store/session.ts";
import { Field } from "../kit/field.tsx";
import { ConfirmByName } from "../workspace/confirm-by-name.tsx";
import { Setting } from "../workspace/setting.tsx";
import { useServerValue } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { AuditLog } from "./audit-log.tsx";
import { BrandSettings } from "./brand-settings.tsx";
import { Webhooks } from "./webhooks.tsx";

function Retention() {
  const path = `/teams/${useWorkspace().team.id}/retention` as const;
  const { value, placeholder } = useServerValue(path);
  async function save(field: (name: string) => string): Promise<string> {
    await askServer("PUT", path, { days: field("days") ? Number(field("days")) : null });
    return "Saved.";
  }
  return value ? (
    <Setting title="Retention" action="Save retention" keepsFields onSubmit={save}>
      <p className="muted">The team is warned up to a week before. A video that no link has shown is kept.</p>
      <Field
        label="Trash a video this many days after a link last showed it"
        name="days"
        type="number"
        min={1}
        max={3650}
        placeholder="Never"
        defaultValue={value.days ?? ""}
      />
    </Setting>
  ) : (
    placeholder
  );
}

function DeleteTeam() {
  const { team } = useWorkspace();
  const remove = () =>
    askServer("DELETE", `/teams/${team.id}`).then(() => forgetTeam(team.id, { isExpected: true }));
  return (
    <div className="row">
      <ConfirmByName label="Delete this team…" title="Delete this team?" name={team.name} onConfirm={remove}>
        All its videos, links and comments go, for everyone.
      </ConfirmByName>
    </div>
  );
}

/** The team's settings, for its admins. */
export function SettingsPage() {
  const { session, team } = useWorkspace();
  const isAdministered = serverSupports(session, "administration");
  return (
    <>
      <h1 className="for-readers">Settings</h1>
      <BrandSettings />
      <Webhooks />
      {isAdministered && <Retention />}
      {isAdministered && <AuditLog />}
      {isAdministered && team.role === "owner" && <DeleteTeam />}
    </>
  );
}
