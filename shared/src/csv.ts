type Cell = string | number | boolean | null | undefined;

function toField(cell: Cell): string {
  if (typeof cell === "boolean") {
    return cell ? "yes" : "no";
  }
  if (typeof cell !== "string") {
    return String(cell ?? "");
  }
  // A spreadsheet runs a cell that starts with one of these as a formula, and shows it as text after an apostrophe.
  // The last four are the full-width forms of the first four.
  const text = /^[\t\r\n]|^\s*[=+\-@\uFF1D\uFF0B\uFF0D\uFF20]/.test(cell) ? `'${cell}` : cell;
  return `"${text.replaceAll('"', '""')}"`;
}

/** Formats rows as RFC 4180 CSV, with the byte order mark that Excel needs to read UTF-8. */
export function toCsv(rows: Cell[][]): string {
  return `\uFEFF${rows.map((row) => `${row.map(toField).join(",")}\r\n`).join("")}`;
}
