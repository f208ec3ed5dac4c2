import { askServer } from "@reelpass/client/store/session.ts";
import { SCRIPT_ROLES, type ScriptTokenInput } from "@reelpass/shared/administration";
import { isAtLeast } from "@reelpass/shared/roles";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { Field } from "../kit/field.tsx";
import { useAction } from "../kit/use-action.tsx";
import { selectAll } from "../links/copy-link.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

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
          role: field("tokenRole") as ScriptTokenInput["role"],
        })
      ).token,
    );
    form.reset();
    await reload();
  });
  return (
    <details className="card">
      <summary>Tokens for scripts</summary>
      <div className="stack">
        <p className="muted">A token acts in your name, in this team alone. Set it as REELPASS_TOKEN.</p>
        <form className="row wrap" onSubmit={create}>
          <input
            className="grow"
            name="name"
            aria-label="Token's name"
            placeholder="What it is for"
            required
          />
          <select name="tokenRole" aria-label="Token's role" defaultValue="member">
            {SCRIPT_ROLES.filter((role) => isAtLeast(team.role, role)).map((role) => (
              <option key={role}>{role}</option>
            ))}
          </select>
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
        <ul className="plain-list divided" aria-label="Tokens">
          {items.map(({ id, name, role, creatorName, lastSeenAt }) => (
            <li key={id} className="row">
              <div className="grow">
                <bdi>{name}</bdi> <span className="tag">{role}</span>
                <p className="muted small">
                  <bdi>{creatorName}</bdi> · last used about {formatInstant(lastSeenAt)}
                </p>
              </div>
              <Button onClick={() => run(() => askServer("DELETE", `${path}/${id}`).then(reload))}>
                Revoke
              </Button>
            </li>
          ))}
        </ul>
      </div>
    </details>
  );
}
