import { isDeepStrictEqual } from "node:util";
import { nameMembers, type TeamMember } from "@reelpass/shared/team-members";
import { type Param, runPrepared } from "../platform/db/prepared.ts";
import type { Sql } from "../platform/db/tables.ts";

const membersOf = (sql: Sql, teamId: Param<string>) =>
  sql
    .selectFrom("members")
    .innerJoin("users", "users.id", "members.userId")
    .select(["userId", "name", "email"])
    .where("teamId", "=", teamId)
    .orderBy("joinedAt")
    .orderBy("userId");

/** A room's copy of its team's members. */
export class MemberList {
  #members: TeamMember[] = [];
  #isStale = true;

  constructor(private readonly teamId: string) {}

  markStale(): void {
    this.#isStale = true;
  }

  /** Returns the same array for as long as the members are the same. */
  async read(sql: Sql): Promise<TeamMember[]> {
    if (this.#isStale) {
      this.#isStale = false;
      const members = nameMembers(await runPrepared(sql, membersOf, this.teamId));
      this.#members = isDeepStrictEqual(members, this.#members) ? this.#members : members;
    }
    return this.#members;
  }
}
