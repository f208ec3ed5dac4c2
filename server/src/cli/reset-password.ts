import { newToken } from "@reelpass/shared/ids";
import { replacePassword } from "../people/accounts/accounts.ts";
import { OperatorError } from "../platform/config/operator-error.ts";
import { openExistingDatabase } from "../platform/db/open-database.ts";
import { findUserByEmail } from "../platform/db/read-rows.ts";
import { createHasher } from "../platform/passwords/hasher.ts";
import { type FlagValues, settingsFrom } from "./command.ts";
import { sanitize } from "./print.ts";

export async function run([email = ""]: string[], flags: FlagValues): Promise<void> {
  const database = await openExistingDatabase(settingsFrom(flags));
  const hasher = createHasher();
  try {
    const user = await findUserByEmail(database.sql, email.trim().toLowerCase());
    if (!user) {
      throw new OperatorError(`No account has the email ${email}`);
    }
    const password = newToken().slice(0, 16);
    const { devices, tokens } = await replacePassword(database, user.id, await hasher.hash(password));
    // On stderr, so that a script still reads only the password.
    for (const { name } of devices) {
      console.error(sanitize(`Signed out: ${name}`));
    }
    for (const { name, teamName } of tokens) {
      console.error(sanitize(`Revoked the token: ${name}, in ${teamName}`));
    }
    console.log(`New password: ${password}`);
  } finally {
    await hasher.close();
    await database.close();
  }
}
