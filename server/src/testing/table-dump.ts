/** Every row of every table, to show that something changed nothing. */
export async function dumpTables(sql, except = []) {
  const names = (await sql.introspection.getTables())
    .map(({ name }) => name)
    .filter((name) => !except.includes(name));
  const dump = {};
  for (const name of names) {
    dump[name] = (await sql.selectFrom(name).selectAll().execute())
      .map(
        // The announcer moves its place a moment after each event.
        (row) => JSON.stringify({ ...row, announcedSeq: undefined }),
      )
      .sort();
  }
  return dump;
}
