import Sqlite from "better-sqlite3";

/** Lists the keys of dropped files, segments and smaller copies, from a SQLite database of any version, on a disk with no room. */
export function listDisposableFiles(path: string): string[] {
  const connection = new Sqlite(path);
  try {
    // In this mode SQLite keeps the write-ahead log's index in memory, not in a file.
    connection.pragma("locking_mode = EXCLUSIVE");
    const query =
      "select key from files where state = 'dropped' or kind in ('segment', 'smaller') order by state";
    const hasFiles = connection.prepare("select 1 from sqlite_schema where name = 'files'").get();
    return hasFiles ? connection.prepare<[], string>(query).pluck().all() : [];
  } finally {
    connection.close();
  }
}
