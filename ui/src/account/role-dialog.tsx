import type { MemberSummary } from "@reelpass/shared/api";
import { canManage, ROLES, type Role } from "@reelpass/shared/roles";
import { useState } from "react";
import { FormDialog } from "../kit/dialog.tsx";
import { useWorkspace } from "../workspace/workspace.ts";

const POWERS: Record<Role, string> = {
  viewer: "Watches and comments",
  member: "Also shares, edits and deletes",
  admin: "Also manages members and viewers",
  owner: "Also manages admins and owners",
};

export const OWNER_WARNING = "An owner can remove anyone, including you, and can delete the team.";

/** Sets the `autofocus` attribute. React's `autoFocus` acts before the dialog opens, and sets no attribute. */
const focusOnOpening = (input: HTMLInputElement | null) => input?.setAttribute("autofocus", "");

interface RoleDialogProps {
  member: MemberSummary;
  onChoose(role: Role): Promise<unknown>;
  onClose(): void;
}

/** Changes a member's role. Nothing is sent until it is confirmed, so the arrow keys are safe. */
export function RoleDialog({ member, onChoose, onClose }: RoleDialogProps) {
  const { session, team } = useWorkspace();
  const [role, setRole] = useState(member.role);
  const isChanged = role !== member.role;
  const stepsDown = isChanged && member.userId === session.user.id;
  const makesOwner = isChanged && role === "owner";
  return (
    <FormDialog
      title={`Role of ${member.name}`}
      action={stepsDown ? "Step down" : makesOwner ? "Make owner" : "Save role"}
      isDangerous={stepsDown || makesOwner}
      onSubmit={async () => isChanged && onChoose(role)}
      onClose={onClose}
    >
      <div className="stack" role="radiogroup" aria-label="Role">
        {ROLES.filter((each) => canManage(team.role, each)).map((each) => (
          <label key={each} className="row choice">
            <input
              ref={each === member.role ? focusOnOpening : undefined}
              type="radio"
              name="role"
              checked={each === role}
              onChange={() => setRole(each)}
            />
            <div className="grow">
              {each}
              <p className="muted small">{POWERS[each]}</p>
            </div>
          </label>
        ))}
      </div>
      {(stepsDown || makesOwner) && (
        <p className="notice" role="status">
          {stepsDown
            ? "You cannot undo this yourself. Only another owner can make you an owner again."
            : OWNER_WARNING}
        </p>
      )}
    </FormDialog>
  );
}
