// On the hot paths, building a query's text costs more than running it. So a query there is a plain
// function of its arguments, and its text is built once for each shape that those arguments have.
import { isDeepStrictEqual } from "node:util";
import { type Compilable, CompiledQuery, type Expression } from "kysely";
import { inBatches } from "./in-batches.ts";
import type { Sql } from "./tables.ts";

declare const valueType: unique symbol;

/**
 * Stands for a value while a query's text is built. Kysely accepts it in place of a `Value`, but it
 * cannot be compared with a value or computed with. TypeScript lets any object be tested for truth or
 * put in a string, so `compileFor` checks for that, and throws.
 */
export interface Param<Value> extends Expression<Value> {
  readonly [valueType]: Value;
}

/** A row with a `Param` for each column. */
export type ParamRow<Row> = { [Column in keyof Row]: Param<Exclude<Row[Column], undefined>> };

/** Only a column may be null, since `= null` matches nothing and the text cannot change to `is null`. */
type ParamOrRow = Param<string | number> | { [column: string]: Param<unknown> | undefined };

/** What a query may declare after `sql`: params, rows of them, or lists of either with the same columns. */
export type QueryParams = (ParamOrRow | ParamOrRow[])[];

type ValueFor<Declared> =
  Declared extends Param<infer Value> ? Value : { [Key in keyof Declared]: ValueFor<Declared[Key]> };

/** The real values that a caller passes for a query's params. */
export type ValuesFor<Params extends QueryParams> = { [Index in keyof Params]: ValueFor<Params[Index]> };

/** Builds a query from params. Called only for a new shape of arguments, and never with their values. */
export type Query<Params extends QueryParams, Row> = (sql: Sql, ...params: Params) => Compilable<Row>;

const MAX_SHAPES = 300;

/** What a `Param` is at run time. Kysely takes it for a value, and lists it among the parameters. */
class Placeholder {
  constructor(
    readonly index: number,
    /** Which of the query's arguments it belongs to. */
    readonly argument: number,
    /** The falsy value that could be passed in its place. */
    readonly blank: "" | null,
  ) {}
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

/** Copies an argument with `next()` in place of each value, in the order of `collectValues`. */
function replaceValues(value: unknown, next: (blank: Placeholder["blank"]) => unknown): unknown {
  if (Array.isArray(value)) {
    return value.map((item) => replaceValues(item, next));
  }
  return isRow(value)
    ? Object.fromEntries(Object.keys(value).map((column) => [column, next(null)]))
    : next("");
}

/**
 * Builds the query's text for arguments of this shape. Throws if the query branches on a param or puts one
 * in a string, whatever the values given: it is built again with each combination of its arguments blank,
 * and must come out the same.
 */
export function compileFor<Params extends QueryParams>(
  sql: Sql,
  query: Query<Params, unknown>,
  given: unknown[],
): CompiledQuery {
  function build(standIn: (placeholder: Placeholder) => unknown): CompiledQuery {
    let count = 0;
    const params = given.map((value, argument) =>
      replaceValues(value, (blank) => standIn(new Placeholder(count++, argument, blank))),
    );
    return query(sql, ...(params as Params)).compile();
  }

  const built = build((placeholder) => placeholder);
  for (let blanked = 1; blanked < 2 ** given.length; blanked++) {
    const blankOut = (part: unknown) =>
      part instanceof Placeholder && blanked & (1 << part.argument) ? part.blank : part;
    const probe = build(blankOut);
    if (probe.sql !== built.sql || !isDeepStrictEqual(probe.parameters, built.parameters.map(blankOut))) {
      throw new Error(`A prepared query must not depend on the values of its params: ${built.sql}`);
    }
  }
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
