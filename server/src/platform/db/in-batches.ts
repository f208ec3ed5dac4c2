/**
 * The largest is few enough rows that a statement stays under each engine's limit on parameters.
 * There are only a few sizes, since a statement is built and prepared once for each.
 */
const BATCH_SIZES = [256, 32];

export function* inBatches<Item>(items: readonly Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; ) {
    const left = items.length - start;
    const size = BATCH_SIZES.find((each) => each <= left) ?? left;
    yield items.slice(start, start + size);
    start += size;
  }
}

/** Runs a query for each batch of the distinct values, and joins the rows. */
export async function readInBatches<Value, Row>(
  values: Iterable<Value>,
  query: (batch: Value[]) => { execute(): Promise<Row[]> },
): Promise<Row[]> {
  const rows: Row[][] = [];
  for (const batch of inBatches([...new Set(values)])) {
    rows.push(await query(batch).execute());
  }
  return rows.flat();
}
