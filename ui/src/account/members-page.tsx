import { askServer, forgetTeam, publicUrlOf, serverSupports } from "@reelpass/client/store/session.ts";
import type { MemberSummary } from "@reelpass/shared/api";
import { joinUrl } from "@reelpass/shared/paths";
import { canManage, isAtLeast, ROLES, type Role } from "@reelpass/shared/roles";
import { useState } from "react";
import { Button } from "../kit/button.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { useAction } from "../kit/use-action.tsx";
import { CopyResult, useCopy } from "../links/copy-link.tsx";
import { formatInstant } from "../workspace/format-instant.ts";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { OWNER_WARNING, RoleDialog } from "./role-dialog.tsx";
import { ScriptTokens } from "./script-tokens.tsx";

function RoleOptions({ actor }: { actor: Role }) {
  return ROLES.filter((role) => canManage(actor, role)).map((role) => <option key={role}>{role}</option>);
}

function Invites() {
  const { session, team } = useWorkspace();
  const path = `/teams/${team.id}/invites` as const;
  const { items, placeholder, reload } = useServerList(path);
  const { run, onSubmit, isBusy, error } = useAction();
  const { outcome, copy, clear } = useCopy();
  const [hasAddress, setHasAddress] = useState(false);
  const [mailedTo, setMailedTo] = useState<string>();
  const [ownerInvite, setOwnerInvite] = useState<{ email?: string }>();

  async function create(role: Role, email?: string): Promise<void> {
    const url = askServer("POST", path, { role, email }).then(({ invite }) =>
      joinUrl(publicUrlOf(session), invite),
    );
    await (email ? url.then(clear) : copy(url));
    setMailedTo(email);
    await reload();
  }

  const invite = onSubmit(async (field) => {
    const email = field("email").trim() || undefined;
    await (field("role") === "owner" ? setOwnerInvite({ email }) : create(field("role") as Role, email));
  });
  return (
    <section className="card stack">
      <h2>Invite someone</h2>
      <p className="muted">
        A link works once, for 7 days. Viewers read and comment, members share, admins also manage members and
        viewers, and owners manage everyone.
      </p>
      <form className="row wrap" onSubmit={invite}>
        {serverSupports(session, "mail") && (
          <input
            className="grow invite-address"
            type="email"
            name="email"
            aria-label="Email to invite"
            placeholder="Email (optional)"
            onChange={({ target }) => setHasAddress(target.value.trim() !== "")}
          />
        )}
        <select name="role" aria-label="Role to invite" defaultValue="member">
          <RoleOptions actor={team.role} />
        </select>
        <Button type="submit" className="primary" disabled={isBusy}>
          {hasAddress ? "Send invite" : "Create invite link"}
        </Button>
      </form>
      {error}
      {mailedTo && (
        <p className="copied" role="status">
          The invite is on its way to {mailedTo}.
        </p>
      )}
      {outcome && <CopyResult outcome={outcome} />}
      {placeholder}
      <ul className="plain-list divided" aria-label="Open invites">
        {items.map(({ id, role, expiresAt }) => (
          <li key={id} className="row">
            <p className="grow">
              Open invite: {role}, until {formatInstant(expiresAt)}
            </p>
            {canManage(team.role, role) && (
              <Button
                onClick={() => run(() => askServer("DELETE", `${path}/${id}`).then(clear).then(reload))}
              >
                Withdraw
              </Button>
            )}
          </li>
        ))}
      </ul>
      {ownerInvite && (
        <FormDialog
          title="Invite an owner?"
          action="Invite as owner"
          isDangerous
          onSubmit={() => create("owner", ownerInvite.email)}
          onClose={() => setOwnerInvite(undefined)}
        >
          <p>Whoever uses this invite becomes an owner. {OWNER_WARNING}</p>
        </FormDialog>
      )}
    </section>
  );
}

export function MembersPage() {
  const { session, team } = useWorkspace();
  const path = `/teams/${team.id}/members` as const;
  const { items, placeholder, reload } = useServerList(path);
  const [changing, setChanging] = useState<MemberSummary>();
  const [leaving, setLeaving] = useState<MemberSummary>();
  const isMe = ({ userId }: MemberSummary) => userId === session.user.id;

  async function remove(member: MemberSummary): Promise<void> {
    await askServer("DELETE", `${path}/${member.userId}`);
    await (isMe(member) ? forgetTeam(team.id, { isExpected: true }) : reload());
  }

  return (
    <>
      <section className="card stack">
        <h1>Members</h1>
        {placeholder}
        <ul className="plain-list divided" aria-label="Members">
          {items.map((member) => (
            <li key={member.userId} className="row">
              <div className="grow">
                <bdi>{member.name}</bdi> {isMe(member) && <span className="tag">You</span>}{" "}
                {member.disabled && <span className="tag bad">Disabled</span>}
                <p className="muted small clip">{member.email}</p>
              </div>
              {canManage(team.role, member.role) ? (
                <Button
                  aria-label={`Role of ${member.name}: ${member.role}`}
                  onClick={() => setChanging(member)}
                >
                  {member.role}…
                </Button>
              ) : (
                <span className="tag">{member.role}</span>
              )}
              {(isMe(member) || canManage(team.role, member.role)) && (
                <Button onClick={() => setLeaving(member)}>{isMe(member) ? "Leave" : "Remove"}</Button>
              )}
            </li>
          ))}
        </ul>
      </section>
      {isAtLeast(team.role, "admin") && <Invites />}
      {serverSupports(session, "administration") && <ScriptTokens />}
      {changing && (
        <RoleDialog
          member={changing}
          onChoose={(role) => askServer("PATCH", `${path}/${changing.userId}`, { role }).then(reload)}
          onClose={() => setChanging(undefined)}
        />
      )}
      {leaving && (
        <FormDialog
          title={isMe(leaving) ? `Leave ${team.name}?` : `Remove ${leaving.name}?`}
          action={isMe(leaving) ? "Leave" : "Remove"}
          isDangerous
          onSubmit={() => remove(leaving)}
          onClose={() => setLeaving(undefined)}
        >
          <p>
            Links already made stay with the team and keep working. Tokens for scripts that{" "}
            {isMe(leaving) ? "you" : "they"} made here are revoked. Coming back takes a new invite.
          </p>
        </FormDialog>
      )}
    </>
  );
}
