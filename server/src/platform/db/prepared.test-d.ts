// Checked by `pnpm typecheck` and never run. Each expected error fails the check if the line is accepted.

import type { Database } from "./database.ts";
import { type Param, type ParamRow, runPrepared } from "./prepared.ts";
import type { Sql, Tables } from "./tables.ts";

declare const sql: Sql;
declare const database: Database;
declare const name: Param<string>;
declare const seq: Param<number>;

const teams = (on: Sql) => on.selectFrom("teams").select("name");
const byId = (on: Sql, id: Param<string>) => teams(on).where("id", "=", id);
const byIds = (on: Sql, ids: Param<string>[]) => teams(on).where("id", "in", ids);
const insert = (on: Sql, rows: ParamRow<Tables["serverValues"]>[]) =>
  on.insertInto("serverValues").values(rows);

// Callers pass real values, and get typed rows.
runPrepared(sql, byIds, ["a"]) satisfies Promise<{ name: string }[]>;
database.lookUp(byId, "a") satisfies Promise<{ name: string } | undefined>;
runPrepared(sql, insert, [{ name: "a", value: "1" }]);
// @ts-expect-error: a value of the wrong type
runPrepared(sql, byId, 1);
// @ts-expect-error: a row that lacks a column
runPrepared(sql, insert, [{ name: "a" }]);
// @ts-expect-error: `lookUp` takes no lists
database.lookUp(byIds, ["a"]);

const byPlainId = (on: Sql, id: string) => teams(on).where("id", "=", id);
const byPlainIds = (on: Sql, ids: string[]) => teams(on).where("id", "in", ids);
const insertPlain = (on: Sql, row: Tables["serverValues"]) => on.insertInto("serverValues").values(row);
// @ts-expect-error: a query declared with a plain value
runPrepared(sql, byPlainId, "a");
// @ts-expect-error: the same, for `lookUp`
database.lookUp(byPlainId, "a");
// @ts-expect-error: a query declared with a list of plain values
runPrepared(sql, byPlainIds, ["a"]);
// @ts-expect-error: a query declared with a row of plain values
runPrepared(sql, insertPlain, { name: "a", value: "1" });

const byNullable = (on: Sql, id: Param<string | null>) => teams(on).where("id", "=", id);
// @ts-expect-error: a param that may be null
runPrepared(sql, byNullable, null);

// @ts-expect-error: a param compared with a value
teams(sql).$if(name === "a", (query) => query);
// @ts-expect-error: arithmetic on a param
teams(sql).where("updateSeq", "=", seq + 1);
// @ts-expect-error: a method of the value
teams(sql).where("name", "=", name.toLowerCase());
// @ts-expect-error: a param of another type than its column
teams(sql).where("name", "=", seq);
