/** From least to most trusted. */
export const ROLES = ["viewer", "member", "admin", "owner"] as const;

export type Role = (typeof ROLES)[number];

export function isAtLeast(role: Role, needed: Role): boolean {
  return ROLES.indexOf(role) >= ROLES.indexOf(needed);
}

export function canWrite(role: Role): boolean {
  return isAtLeast(role, "member");
}

/** Whether `actor` may hand out, change or remove the role `other`. Owners manage all, admins those below. */
export function canManage(actor: Role, other: Role): boolean {
  return actor === "owner" || (actor === "admin" && !isAtLeast(other, "admin"));
}
