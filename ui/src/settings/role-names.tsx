import type { Role } from "@reelpass/shared/roles";

export const ROLE_NAMES: Record<Role, string> = {
  viewer: "Viewer",
  member: "Member",
  admin: "Admin",
  owner: "Owner",
};

export const OWNER_WARNING = "An owner can remove anyone, including you, and can delete the team.";

/** A form's choice of role. Starts at Member, if that is offered. */
export function RoleField({ label, roles }: { label: string; roles: Role[] }) {
  return (
    <label className="field">
      {label}
      <select name="role" defaultValue="member">
        {roles.map((role) => (
          <option key={role} value={role}>
            {ROLE_NAMES[role]}
          </option>
        ))}
      </select>
    </label>
  );
}
