import { askServer, forgetTeam, serverSupports } from "@reelpass/client/store/session.ts";
import type { MemberSummary } from "@reelpass/shared/api";
import { canManage, isAtLeast } from "@reelpass/shared/roles";
import { useState } from "react";
import { Avatar } from "../kit/avatar.tsx";
import { FormDialog } from "../kit/dialog.tsx";
import { MenuItem, MoreMenu } from "../kit/menu.tsx";
import { useAction } from "../kit/use-action.tsx";
import { useServerList } from "../workspace/use-server-value.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { InviteSection } from "./invite-section.tsx";
import { RoleMenu } from "./role-menu.tsx";
import { ROLE_NAMES } from "./role-names.tsx";
import { ScriptTokens } from "./script-tokens.tsx";
import { SettingsRow, SettingsRows, SettingsSection } from "./settings-section.tsx";
import "./members-page.css";

function MemberRow({ member, reload }: { member: MemberSummary; reload(): Promise<void> }) {
  const { session, team } = useWorkspace();
  const { run, error } = useAction();
  const [isRemoving, setIsRemoving] = useState(false);
  const path = `/teams/${team.id}/members/${member.userId}` as const;
  const isMe = member.userId === session.user.id;
  const isManaged = canManage(team.role, member.role);

  async function remove(): Promise<void> {
    await askServer("DELETE", path);
    await (isMe ? forgetTeam(team.id, { isExpected: true }) : reload());
  }

  return (
    <SettingsRow
      title={member.name}
      picture={<Avatar name={member.name} />}
      tags={
        isMe ? <span className="tag">You</span> : member.disabled && <span className="tag bad">Disabled</span>
      }
      detail={member.email}
      outcome={error}
    >
      {isManaged ? (
        <RoleMenu
          member={member}
          run={run}
          onChoose={(role) => askServer("PATCH", path, { role }).then(reload)}
        />
      ) : (
        <span className="role-name muted">{ROLE_NAMES[member.role]}</span>
      )}
      <span className="member-menu">
        {(isMe || isManaged) && (
          <MoreMenu label={`Actions for ${member.name}`}>
            <MenuItem isDangerous onSelect={() => setIsRemoving(true)}>
              {isMe ? "Leave…" : "Remove…"}
            </MenuItem>
          </MoreMenu>
        )}
      </span>
      {isRemoving && (
        <FormDialog
          title={isMe ? `Leave ${team.name}?` : `Remove ${member.name}?`}
          action={isMe ? "Leave" : "Remove"}
          isDangerous
          onSubmit={remove}
          onClose={() => setIsRemoving(false)}
        >
          <p>
            Links already made stay with the team and keep working. Tokens for scripts that{" "}
            {isMe ? "you" : "they"} made here are revoked. Coming back takes a new invite.
          </p>
        </FormDialog>
      )}
    </SettingsRow>
  );
}

export function MembersPage() {
  const { session, team } = useWorkspace();
  const { items, placeholder, reload } = useServerList(`/teams/${team.id}/members`);
  return (
    <>
      <SettingsSection
        title="Members"
        hint={
          <>
            Everyone in <bdi>{team.name}</bdi> sees all of its videos and comments.
          </>
        }
      >
        {placeholder}
        <SettingsRows label="Members">
          {items.map((member) => (
            <MemberRow key={member.userId} member={member} reload={reload} />
          ))}
        </SettingsRows>
      </SettingsSection>
      {isAtLeast(team.role, "admin") && <InviteSection />}
      {serverSupports(session, "administration") && <ScriptTokens />}
    </>
  );
}
