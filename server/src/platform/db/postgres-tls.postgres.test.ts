import { expect, it, onTestFinished } from "vitest";
import { startPostgres } from "../../../../e2e/setup/postgres.js";
import { temporaryFolder } from "../../testing/test-server.ts";
import { openDatabase } from "./open-database.ts";

it("takes a self-signed server under sslmode=require, as psql does, and refuses it under verify-full", async () => {
  const postgres = await startPostgres({ withTls: true });
  onTestFinished(postgres.stop);
  const open = async (sslmode) =>
    openDatabase({ data: await temporaryFolder(), database: `${postgres.url}?sslmode=${sslmode}` });
  const database = await open("require");
  const sessions = await database.sql.selectFrom("pg_stat_ssl").select("ssl").distinct().execute();
  await database.close();
  expect(sessions).toEqual([{ ssl: true }]);
  await expect(open("verify-full")).rejects.toThrow(/self.signed certificate/);
});
