import type { MemberSummary } from "@reelpass/shared/api";
import { canManage, ROLES, type Role } from "@reelpass/shared/roles";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { ChoiceMenu } from "../kit/menu.tsx";
import { useWorkspace } from "../workspace/workspace.ts";
import { OWNER_WARNING, ROLE_NAMES } from "./role-names.tsx";

const POWERS: Record<Role, string> = {
  viewer: "Watches and comments",
  member: "Also shares, edits and deletes",
  admin: "Also manages members and viewers",
  owner: "Also manages admins and owners",
};

interface RoleMenuProps {
  member: MemberSummary;
  onChoose(role: Role): Promise<unknown>;
  /** Runs a change that needs no confirmation, and shows its failure. */
  run(work: () => Promise<unknown>): void;
}

/** Changes a member's role at once. Making an owner and stepping down may be final, so they ask first. */
export function RoleMenu({ member, onChoose, run }: RoleMenuProps) {
  const { session, team } = useWorkspace();
  const [asked, setAsked] = useState<Role>();
  const isMe = member.userId === session.user.id;
  const describe = (role: Role) => (
    <>
      {ROLE_NAMES[role]} <span className="role-powers muted small">{POWERS[role]}</span>
    </>
  );
  return (
    <>
      <ChoiceMenu
        className="quiet"
        align="end"
        label={`Role of ${member.name}`}
        options={ROLES.filter((role) => canManage(team.role, role)).map(
          (role) => [role, describe(role)] as const,
        )}
        value={member.role}
        onPick={(role) => (isMe || role === "owner" ? setAsked(role) : run(() => onChoose(role)))}
      >
        {ROLE_NAMES[member.role]}
      </ChoiceMenu>
      {asked && (
        <FormDialog
          title={isMe ? `Step down to ${asked}?` : `Make ${member.name} an owner?`}
          action={isMe ? "Step down" : "Make owner"}
          isDangerous
          onSubmit={() => onChoose(asked)}
          onClose={() => setAsked(undefined)}
        >
          <p>
            {isMe
              ? "You cannot undo this yourself. Only another owner can make you an owner again."
              : OWNER_WARNING}
          </p>
        </FormDialog>
      )}
    </>
  );
}
