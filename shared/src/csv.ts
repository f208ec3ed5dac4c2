type Cell = string | number | boolean | null | undefined;

function toField(cell: Cell): string {
  if (typeof cell === "boolean") {
    return cell ? "yes" : "no";
  }
  if (typeof cell !== "string") {
    return String(cell ?? "");
  }
  // A spreadsheet runs a cell that starts with one of these as a formula, and shows it as text after an apostrophe.
  const text = /^[\t\r\n]|^\s*[=+\-@＝＋－＠]/.test(cell) ? `'${cell}` : cell;
  return `"${text.replaceAll('"', '""')}"`;
}

/** RFC 4180, with the byte order mark that Excel needs to read UTF-8. */
export function toCsv(rows: Cell[][]): string {
  return `\uFEFF${rows.map((row) => `${row.map(toField).join(",")}\r\n`).join("")}`;
}
