import { policyOf } from "@reelpass/client/store/link-policy.ts";
import { askServer, serverSupports } from "@reelpass/client/store/session.ts";
import { LIMITS } from "@reelpass/shared/limits";
import type { LinkDefaults, LinkPolicyChanges, LinkRules } from "@reelpass/shared/link-policy";
import { startingOptions } from "@reelpass/shared/link-rules";
import { useState } from "react";
import { Checkbox, Field } from "../kit/field.tsx";
import { lifeOptions } from "../links/expiry-field.tsx";
import { COMMENT_MODES, VERSION_MODES } from "../links/more-link-options.tsx";
import { SelectField } from "../links/select-field.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { SettingsForm } from "./settings-form.tsx";
import { SettingsSection } from "./settings-section.tsx";
import { ShortLinks } from "./short-links.tsx";
import "./link-policy.css";

const PROTECTIONS: [LinkRules["protection"], string][] = [
  ["none", "Nothing"],
  ["either", "A password or named people"],
  ["password", "A password"],
  ["audience", "Named people"],
  ["both", "A password and named people"],
];

const save = (teamId: string, changes: LinkPolicyChanges) =>
  askServer("PATCH", `/teams/${teamId}/link-policy`, changes);

function DefaultsForm() {
  const { team } = useWorkspace();
  const policy = policyOf(team);
  // Only what was changed here is sent, so that another admin's changes hold.
  const [changes, setChanges] = useState<Partial<LinkDefaults>>({});
  const shown = startingOptions({ ...policy, defaults: { ...policy.defaults, ...changes } });
  const change = (more: Partial<LinkDefaults>) => setChanges({ ...changes, ...more });
  return (
    <SettingsForm
      action="Save defaults"
      keepsFields
      onSubmit={() => save(team.id, { defaults: changes }).then(() => "Saved.")}
    >
      <div className="link-policy-fields">
        <SelectField
          label="New links expire"
          options={lifeOptions(shown.expiresInDays, policy.rules.longestLifeDays)}
          value={String(shown.expiresInDays ?? "never")}
          onPick={(days) => change({ expiresInDays: days === "never" ? null : Number(days) })}
        />
        <SelectField
          label="Comments"
          options={COMMENT_MODES}
          value={shown.comments}
          onPick={(comments) => change({ comments })}
        />
        <SelectField
          label="Shows"
          options={VERSION_MODES}
          value={shown.versions}
          onPick={(versions) => change({ versions })}
        />
      </div>
      <Checkbox checked={shown.allowDownload} onToggle={(allowDownload) => change({ allowDownload })}>
        Allow downloads
      </Checkbox>
      <Checkbox checked={shown.preview} onToggle={(preview) => change({ preview })}>
        Show an unprotected link's title and poster in chat apps
      </Checkbox>
    </SettingsForm>
  );
}

function RulesForm() {
  const { team, session } = useWorkspace();
  const { rules } = policyOf(team);
  const [changes, setChanges] = useState<Partial<LinkRules>>({});
  const { protection, longestLifeDays } = { ...rules, ...changes };
  const hasMail = serverSupports(session, "audience");
  const options = PROTECTIONS.filter(
    ([value]) => hasMail || value === "none" || value === "password" || value === rules.protection,
  );
  return (
    <SettingsForm
      action="Save rules"
      keepsFields
      onSubmit={() =>
        save(team.id, { rules: changes }).then(() => "Saved. No existing link was opened or closed.")
      }
    >
      <div className="link-policy-fields">
        <SelectField
          label="Every link needs"
          options={options}
          value={protection}
          onPick={(picked) => setChanges({ ...changes, protection: picked })}
        />
        <Field
          label="Longest life, in days"
          type="number"
          min={1}
          max={LIMITS.expiresInDays}
          placeholder="No limit"
          value={longestLifeDays ?? ""}
          onChange={({ target }) =>
            setChanges({ ...changes, longestLifeDays: target.value === "" ? null : Number(target.value) })
          }
        />
      </div>
      {!hasMail && (
        <p className="muted small">
          Links for named people need mail, which this server does not have set up.
        </p>
      )}
    </SettingsForm>
  );
}

/** The team's defaults and rules for links, for an admin. */
export function LinkPolicySettings() {
  const { session, team } = useWorkspace();
  return (
    serverSupports(session, "linkPolicy") && (
      <>
        <SettingsSection
          title="Link defaults"
          hint="What the link form and Quick Share start with. Senders can change them."
        >
          <DefaultsForm key={team.id} />
        </SettingsSection>
        <SettingsSection
          title="Link rules"
          hint="They apply to new links, and to older ones that are extended, reopened or given more access."
        >
          <RulesForm key={team.id} />
        </SettingsSection>
        <ShortLinks />
      </>
    )
  );
}
