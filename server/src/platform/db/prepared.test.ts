import { expect, it, vi } from "vitest";
import { testServer } from "../../testing/test-server.ts";
import { runPrepared } from "./prepared.ts";

it("builds a query once for each shape, and gives every argument its own place", async () => {
  const { sql, running } = await testServer();
  const insert = vi.fn((on, rows) => on.insertInto("serverValues").values(rows));
  await runPrepared(sql, insert, [
    { name: "a", value: "1" },
    { name: "b", value: "2" },
  ]);
  await runPrepared(sql, insert, [
    { name: "c", value: "3" },
    { name: "d", value: "'); --" },
  ]);
  await runPrepared(sql, insert, [{ value: "5", name: "e" }]);
  await runPrepared(sql, insert, []);
  expect(insert).toHaveBeenCalledTimes(2);

  // The arguments are used out of order, one of them twice, beside a constant.
  const select = (on, except, names) =>
    on
      .selectFrom("serverValues")
      .select("value")
      .where("name", "in", names)
      .where("name", "not in", [except, "c"])
      .where("value", "!=", except)
      .orderBy("name");
  expect(await runPrepared(sql, select, "a", ["a", "b", "c", "d", "e"])).toEqual([
    { value: "2" },
    { value: "'); --" },
    { value: "5" },
  ]);
  const byName = (on, name) => on.selectFrom("serverValues").select("value").where("name", "=", name);
  const { lookUp } = running.services.database;
  expect(await Promise.all(["a", "b", "z"].map((name) => lookUp(byName, name)))).toEqual([
    { value: "1" },
    { value: "2" },
    undefined,
  ]);
});
