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
  insert.mockClear();
  await runPrepared(sql, insert, [
    { name: "c", value: "3" },
    { name: "d", value: "'); --" },
  ]);
  await runPrepared(sql, insert, []);
  expect(insert).not.toHaveBeenCalled();
  await runPrepared(sql, insert, [{ value: "5", name: "e" }]);
  expect(insert).toHaveBeenCalled();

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

it("refuses a query that depends on a param's value, even for values that it would get right", async () => {
  const { sql, running } = await testServer();
  const all = (on) => on.selectFrom("serverValues").select("value");
  const named = (on, name) => all(on).where("name", "=", name);
  const refusal = "must not depend on the values of its params";
  const queries = [
    (on, name) => (name ? named(on, name) : all(on)),
    (on, name) => named(on, name || "epoch"),
    (on, name) => named(on, `${name}Key`),
    (on, name, other) => (name && !other ? all(on) : named(on, name)),
    (on, name, other) => (!name && !other ? all(on) : named(on, name)),
  ];
  for (const query of queries) {
    await expect(runPrepared(sql, query, "a", "b")).rejects.toThrow(refusal);
    await expect(running.services.database.lookUp(query, "a", "b")).rejects.toThrow(refusal);
  }

  const withDefault = (on, row) => on.insertInto("serverValues").values({ ...row, value: row.value ?? "0" });
  await expect(runPrepared(sql, withDefault, { name: "a", value: "1" })).rejects.toThrow(refusal);
  const withoutBlanks = (on, names) => all(on).where("name", "in", names.filter(Boolean));
  await expect(runPrepared(sql, withoutBlanks, ["a", "b"])).rejects.toThrow(refusal);
});
