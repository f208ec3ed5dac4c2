/** Returns a function that reads every row of every table. It lists the tables once, which is slow on PostgreSQL. */
export async function tableDumper(sql, except = []) {
  const names = (await sql.introspection.getTables())
    .map(({ name }) => name)
    .filter((name) => !except.includes(name));
  async function rowsOf(name) {
    const rows = await sql.selectFrom(name).selectAll().execute();
    // The announcer moves its place a moment after each event.
    return rows.map((row) => JSON.stringify({ ...row, announcedSeq: undefined })).sort();
  }
  return async () => {
    const dump = {};
    for (const name of names) {
      dump[name] = await rowsOf(name);
    }
    return dump;
  };
}

/** Every row of every table, to show that something changed nothing. */
export async function dumpTables(sql, except) {
  return (await tableDumper(sql, except))();
}
