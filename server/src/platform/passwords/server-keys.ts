import { newId, newToken } from "@reelpass/shared/ids";
import {
  createHashOpener,
  type HashOpener,
  newSealingKeys,
  type SealingKeys,
} from "@reelpass/shared/password";
import type { Sql } from "../db/tables.ts";

export interface ServerKeys {
  publicKey: string;
  openHash: HashOpener;
  ticketKey: string;
  /** Part of every facts cursor. A restore drops it, so that cursors from after the backup start again. */
  epoch: string;
  /** When the database was last restored from a backup, or 0. */
  restoredAt: number;
}

/** The stored value, or `fresh` if this is the first process to ask. */
async function firstValue(sql: Sql, name: string, fresh: string): Promise<string> {
  const read = () => sql.selectFrom("serverValues").select("value").where("name", "=", name);
  const stored = await read().executeTakeFirst();
  if (stored) {
    return stored.value;
  }
  await sql
    .insertInto("serverValues")
    .values({ name, value: fresh })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  return (await read().executeTakeFirstOrThrow()).value;
}

export async function loadServerKeys(sql: Sql): Promise<ServerKeys> {
  const keys: SealingKeys = JSON.parse(
    await firstValue(sql, "sealingKeys", JSON.stringify(await newSealingKeys())),
  );
  return {
    publicKey: keys.publicKey,
    openHash: await createHashOpener(keys),
    ticketKey: await firstValue(sql, "ticketKey", newToken()),
    restoredAt: Number(await firstValue(sql, "restoredAt", "0")),
    epoch: await firstValue(sql, "epoch", newId()),
  };
}
