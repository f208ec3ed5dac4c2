// On the hot paths, building a query's text costs more than running it. So a query there is a plain
// function of its arguments, and its text is built once for each shape that those arguments have.
import { type Compilable, CompiledQuery, type Expression } from "kysely";
import { inBatches } from "./in-batches.ts";
import type { Sql } from "./tables.ts";

declare const valueType: unique symbol;

/**
 * Stands for a value while a query's text is built. Kysely accepts it in place of a `Value`, but it
 * cannot be compared with a value or computed with. TypeScript lets any object be tested for truth or
 * null, or put in a string: do neither, since the result never depends on the value.
 */
export interface Param<Value> extends Expression<Value> {
  readonly [valueType]: Value;
}

/** A row with a `Param` for each column. */
export type ParamRow<Row> = { [Column in keyof Row]: Param<Exclude<Row[Column], undefined>> };

type ParamOrRow = Param<unknown> | { [column: string]: Param<unknown> | undefined };

/** What a query may declare after `sql`: params, rows of them, or lists of either with the same columns. */
export type QueryParams = (ParamOrRow | ParamOrRow[])[];

type ValueFor<Declared> =
  Declared extends Param<infer Value> ? Value : { [Key in keyof Declared]: ValueFor<Declared[Key]> };

/** The real values that a caller passes for a query's params. */
export type ValuesFor<Params extends QueryParams> = { [Index in keyof Params]: ValueFor<Params[Index]> };

/** Builds a query from params. Called once for each shape of arguments, and never with their values. */
export type Query<Params extends QueryParams, Row> = (sql: Sql, ...params: Params) => Compilable<Row>;

const MAX_SHAPES = 300;

/** What a `Param` is at run time. Kysely takes it for a value, and lists it among the parameters. */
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

/** Builds the query's text for arguments of this shape. */
export function compileFor<Params extends QueryParams>(
  sql: Sql,
  query: Query<Params, unknown>,
  given: unknown[],
): CompiledQuery {
  let count = 0;
  const built = query(sql, ...(withPlaceholders(given, () => new Placeholder(count++)) as Params)).compile();
  return CompiledQuery.raw(built.sql, [...built.parameters]);
}

/** The parameters for that text, with these values in the places of its placeholders. */
export function parametersFor({ parameters }: CompiledQuery, values: unknown[]): unknown[] {
  return parameters.map((part) => (part instanceof Placeholder ? values[part.index] : part));
}

const textsByEngine = new WeakMap<object, Map<unknown, Map<string, CompiledQuery>>>();

/**
 * Runs a query from its cached text. Given an empty list, returns no rows without running it:
 * `in ()` matches nothing, and PostgreSQL refuses it.
 */
export async function runPrepared<Params extends QueryParams, Row>(
  sql: Sql,
  query: Query<Params, Row>,
  ...given: ValuesFor<Params>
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
    if (shapes.size >= MAX_SHAPES) {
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

/** Runs a query whose first param is a list, once for each batch of that list, and joins the rows. */
export async function runInBatches<Item extends ParamOrRow, Rest extends QueryParams, Row>(
  sql: Sql,
  query: Query<[Item[], ...Rest], Row>,
  items: ValueFor<Item>[],
  ...rest: ValuesFor<Rest>
): Promise<Row[]> {
  const rows: Row[][] = [];
  for (const batch of inBatches(items)) {
    rows.push(await runPrepared(sql, query, ...([batch, ...rest] as ValuesFor<[Item[], ...Rest]>)));
  }
  return rows.flat();
}
