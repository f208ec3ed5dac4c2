import { cpus, totalmem } from "node:os";

/** Gathers the rows that the benchmarks report, and prints them as one Markdown table. */
export default class TableReporter {
  rows = [];

  onTestEnd(_, { annotations }) {
    this.rows.push(...annotations.filter(({ type }) => type === "row").map(({ description }) => description));
  }

  onEnd() {
    const machine = `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
    console.log(
      [
        "",
        machine,
        "",
        "| Work | Reelpass | Beside | Ratio | Target | Met |",
        "|---|---|---|---|---|---|",
        ...this.rows,
      ].join("\n"),
    );
  }
}
