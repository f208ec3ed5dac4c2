import type { ServerAccount, ServerTeam } from "@reelpass/shared/administration";
import { formatBytes, formatCount } from "@reelpass/shared/format";
import { deleteAccount } from "../people/accounts/delete-account.ts";
import { changeAccount, changeServerTeam, listAccounts, listServerTeams } from "../people/operator/manage.ts";
import { deleteTeam } from "../people/teams/delete-team.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import { size } from "../platform/config/settings.ts";
import { openExistingDatabase } from "../platform/db/open-database.ts";
import type { TeamWriter } from "../platform/db/team/change-team.ts";
import { OPERATOR } from "../platform/events/audit.ts";
import { ApiError } from "../platform/http/api-error.ts";
import { type FlagValues, settingsFrom } from "./command.ts";
import { formatList, type Line, sanitize } from "./print.ts";

// The operator's commands. They work on the database itself, and a running server follows at once.

/** Reads a pair of opposite flags. Returns undefined if neither is given. */
function either(flags: FlagValues, on: string, off: string): boolean | undefined {
  if (flags[on] && flags[off]) {
    throw new OperatorError(`Give --${on} or --${off}, not both.`);
  }
  return flags[on] ? true : flags[off] ? false : undefined;
}

function isDeleting(flags: FlagValues, what: string): boolean {
  if (flags.delete && !flags.yes) {
    throw new OperatorError(`Deleting ${sanitize(what)} cannot be undone. Add --yes to go on.`);
  }
  return flags.delete === true;
}

function withDatabase(work: (writer: TeamWriter, given: string, flags: FlagValues) => Promise<string>) {
  return {
    async run([given = ""]: string[], flags: FlagValues): Promise<void> {
      const database = await openExistingDatabase(
        settingsFrom({ data: flags.data, database: flags.database }),
        { keepsSchema: true },
      );
      const output = await work({ database, now: Date.now }, given, flags)
        .catch((error) =>
          Promise.reject(error instanceof ApiError ? new OperatorError(sanitize(error.message)) : error),
        )
        .finally(() => database.close());
      console.log(output);
    },
  };
}

const describeAccount = (account: ServerAccount): Line => [
  account.email,
  account.name,
  formatCount(account.teamCount, "team"),
  account.isOperator && "operator",
  account.canCreateTeams && "may create teams",
  account.disabled && "disabled",
];

const describeTeam = (team: ServerTeam): Line => [
  team.teamId,
  team.name,
  formatCount(team.memberCount, "member"),
  formatBytes(team.usedBytes) + (team.quota === null ? "" : ` of ${formatBytes(team.quota)}`),
  !team.hasOwner && "no owner",
  team.disabled && "disabled",
];

export const accounts = withDatabase(async ({ database }, _, flags) =>
  formatList(await listAccounts(database.sql), describeAccount, flags),
);

export const teams = withDatabase(async ({ database }, _, flags) =>
  formatList(await listServerTeams(database.sql), describeTeam, flags),
);

export const account = withDatabase(async (writer, given, flags) => {
  const find = async () =>
    (await listAccounts(writer.database.sql)).filter(({ email }) => email === given.trim().toLowerCase());
  const [found] = await find();
  if (!found) {
    throw new OperatorError(`No account has the email ${sanitize(given)}`);
  }
  if (isDeleting(flags, found.email)) {
    await deleteAccount(writer, found.userId, OPERATOR);
    return "The account is deleted.";
  }
  await changeAccount(writer, found.userId, {
    disabled: either(flags, "disable", "enable"),
    canCreateTeams: either(flags, "allow-teams", "no-teams"),
    isOperator: either(flags, "operator", "no-operator"),
  });
  return formatList(await find(), describeAccount, flags);
});

function readQuota(given: FlagValues[string]): number | null | undefined {
  const quota = given === "default" ? null : size.safeParse(given).data;
  if (given !== undefined && quota === undefined) {
    throw new OperatorError("--quota must be a size such as 500MB or 20GB, or default");
  }
  return quota;
}

export const team = withDatabase(async (writer, given, flags) => {
  const find = async () =>
    (await listServerTeams(writer.database.sql)).filter(({ teamId, name }) => [teamId, name].includes(given));
  const [found, other] = await find();
  if (!found || other) {
    throw new OperatorError(
      `${other ? "Several teams have that name" : "There is no such team"}. reelpass teams lists their ids.`,
    );
  }
  if (isDeleting(flags, found.name)) {
    await deleteTeam(writer, found.teamId);
    return "The team is closed. The server deletes its files, now or when it next runs.";
  }
  await changeServerTeam(writer, OPERATOR, found.teamId, {
    disabled: either(flags, "disable", "enable"),
    quota: readQuota(flags.quota),
    ownerEmail: flags.owner === undefined ? undefined : String(flags.owner).trim().toLowerCase(),
  });
  return formatList(await find(), describeTeam, flags);
});
