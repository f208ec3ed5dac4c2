import { formatCount } from "@reelpass/shared/format";
import { OperatorError } from "../platform/config/operator-error.ts";
import { type NamedFinding, runChecks } from "../upkeep/doctor/run-checks.ts";
import { type FlagValues, settingsFrom } from "./command.ts";
import { sanitize } from "./print.ts";

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const findings: NamedFinding[] = [];
  for await (const finding of runChecks(settingsFrom(flags))) {
    findings.push(finding);
    if (!flags.json) {
      console.log(`${finding.status.padEnd(9)}${finding.check.padEnd(16)}${sanitize(finding.text)}`);
    }
  }
  if (flags.json) {
    console.log(JSON.stringify(findings));
  }
  const failures = findings.filter(({ status }) => status === "failed").length;
  if (failures > 0) {
    throw new OperatorError(`${formatCount(failures, "check")} failed.`);
  }
}
