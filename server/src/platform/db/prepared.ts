// On the hot paths, building a query's text costs more than running it. So a query there is a plain
// function of its arguments, and its text is built once for each shape that those arguments have.
import { type Compilable, CompiledQuery } from "kysely";
import type { Sql } from "./tables.ts";

/**
 * Its arguments are values, rows, or lists of either with the same columns. It may pass them to the
 * builder, but must not compute with them or branch on them: while its text is built they are placeholders.
 */
export type Query<Given extends unknown[], Row> = (sql: Sql, ...given: Given) => Compilable<Row>;

const MOST_SHAPES = 300;

class Placeholder {
  constructor(readonly index: number) {}
}

function isRow(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value?.constructor === Object;
}

function shapeOf(value: unknown): string {
  if (Array.isArray(value)) {
    return `${value.length}×${shapeOf(value[0])}`;
  }
  return isRow(value) ? Object.keys(value).join() : "";
}

function collectValues(value: unknown, values: unknown[]): unknown[] {
  if (Array.isArray(value) || isRow(value)) {
    for (const part of Object.values(value)) {
      collectValues(part, values);
    }
  } else {
    values.push(value);
  }
  return values;
}

/** A copy with a placeholder for each value, numbered in the order of `collectValues`. */
function withPlaceholders(value: unknown, next: () => Placeholder): unknown {
  if (Array.isArray(value)) {
    return value.map((item) => withPlaceholders(item, next));
  }
  return isRow(value) ? Object.fromEntries(Object.keys(value).map((column) => [column, next()])) : next();
}

/** The query's text for arguments of this shape. */
export function compileFor<Given extends unknown[]>(
  sql: Sql,
  query: Query<Given, unknown>,
  given: Given,
): CompiledQuery {
  let count = 0;
  const built = query(sql, ...(withPlaceholders(given, () => new Placeholder(count++)) as Given)).compile();
  return CompiledQuery.raw(built.sql, [...built.parameters]);
}

/** The parameters for that text, with these values in the places of its placeholders. */
export function parametersFor({ parameters }: CompiledQuery, values: unknown[]): unknown[] {
  return parameters.map((part) => (part instanceof Placeholder ? values[part.index] : part));
}

const textsByEngine = new WeakMap<object, Map<unknown, Map<string, CompiledQuery>>>();

/** With an empty list it is not run: `in ()` matches nothing, and PostgreSQL refuses it. */
export async function runPrepared<Given extends unknown[], Row>(
  sql: Sql,
  query: Query<Given, Row>,
  ...given: Given
): Promise<Row[]> {
  if (given.some((value) => Array.isArray(value) && value.length === 0)) {
    return [];
  }
  const { adapter } = sql.getExecutor();
  const texts = textsByEngine.get(adapter) ?? new Map<unknown, Map<string, CompiledQuery>>();
  const shapes = texts.get(query) ?? new Map<string, CompiledQuery>();
  const shape = given.map(shapeOf).join(";");
  let compiled = shapes.get(shape);
  if (!compiled) {
    if (shapes.size >= MOST_SHAPES) {
      shapes.clear();
    }
    compiled = compileFor(sql, query, given);
    textsByEngine.set(adapter, texts.set(query, shapes.set(shape, compiled)));
  }
  return (
    await sql.executeQuery<Row>({
      ...compiled,
      parameters: parametersFor(compiled, collectValues(given, [])),
    })
  ).rows;
}
