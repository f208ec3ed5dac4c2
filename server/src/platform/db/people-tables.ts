import type { Role } from "@reelpass/shared/roles";
import type { Generated } from "kysely";

// The tables of accounts and teams, and of what was done in them.

/** A deleted account keeps an empty row, which its videos and links still name. A deleted team's goes once its files have. */
type State = "active" | "disabled" | "deleted";

export interface PeopleTables {
  /** What a member has asked to download. `videoIds` is JSON. `title` names the ZIP, and is null for one plain file. */
  downloadTickets: {
    tokenHash: string;
    teamId: string;
    deviceId: string;
    title: string | null;
    videoIds: string;
    expiresAt: number;
  };
  users: {
    id: string;
    name: string;
    email: string;
    /** Empty for an account that has only single sign-on. */
    passwordHash: string;
    /** Whoever holds the account has proven its address, by single sign-on or a mailed reset link. */
    isEmailVerified: Generated<number>;
    createdAt: number;
    /** JSON. Null means the defaults. */
    mailChoices: string | null;
    state: Generated<State>;
    isOperator: Generated<number>;
    canCreateTeams: Generated<number>;
  };
  identities: { issuer: string; subject: string; userId: string };
  /** A single sign-on that is under way. `request` and `outcome` are JSON. */
  signIns: {
    state: string;
    secretHash: string;
    request: string;
    codeHash: string | null;
    outcome: string | null;
    expiresAt: number;
  };
  devices: {
    id: string;
    userId: string;
    name: string;
    tokenHash: string;
    createdAt: number;
    lastSeenAt: number;
    /** These two are set on a token for scripts. */
    teamId: string | null;
    role: Role | null;
  };
  teams: {
    id: string;
    name: string;
    createdAt: number;
    updateSeq: Generated<number>;
    factSeq: Generated<number>;
    eventSeq: Generated<number>;
    /** The events up to here have been handed to mail and webhooks. */
    announcedSeq: Generated<number>;
    state: Generated<State>;
    quota: number | null;
    retentionDays: number | null;
    allowsOffline: Generated<number>;
    /** Set when it is disabled or restored from a backup, until its countdowns to deletion have been extended. */
    wasPaused: Generated<number>;
  };
  members: {
    teamId: string;
    userId: string;
    role: Role;
    joinedAt: number;
    /** For those who joined before the server kept what was read, when it began to. */
    newsSince: Generated<number>;
  };
  invites: {
    id: string;
    tokenHash: string;
    teamId: string | null;
    role: Role;
    creatorId: string | null;
    /** Whom it is for, in words. Anyone who has the link can use it. */
    recipient: string | null;
    expiresAt: number;
  };
  /** The audit log. Ids sort by time. `via` names a token for scripts or, with no actor, what acted. */
  audit: {
    teamId: string;
    id: string;
    at: number;
    action: string;
    actorId: string | null;
    via: string | null;
    subjectId: string;
    detail: string;
  };
}
