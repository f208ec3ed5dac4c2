import { isDeepStrictEqual } from "node:util";
import { type Compilable, CompiledQuery } from "kysely";
import type { Sql } from "./tables.ts";

const MOST_SHAPES = 300;
const shapesByEngine = new WeakMap<object, Map<string, CompiledQuery>>();

/**
 * Runs a query of the commit path, where building it would cost more than running it. It is built
 * once for each name and number of `values`, which are its parameters in order. With no values it is
 * not run, as `in ()` matches nothing and PostgreSQL refuses it.
 */
export async function runShaped<Row>(
  sql: Sql,
  name: string,
  values: readonly unknown[],
  build: () => Compilable<Row>,
): Promise<Row[]> {
  if (values.length === 0) {
    return [];
  }
  const { adapter } = sql.getExecutor();
  const shapes = shapesByEngine.get(adapter) ?? new Map<string, CompiledQuery>();
  const key = `${name} ${values.length}`;
  let query = shapes.get(key);
  if (!query) {
    const { sql: text, parameters } = build().compile();
    if (!isDeepStrictEqual(parameters, values)) {
      throw new Error(`The values for "${name}" are not its parameters`);
    }
    if (shapes.size >= MOST_SHAPES) {
      shapes.clear();
    }
    query = CompiledQuery.raw(text);
    shapesByEngine.set(adapter, shapes.set(key, query));
  }
  return (await sql.executeQuery<Row>({ ...query, parameters: values })).rows;
}
