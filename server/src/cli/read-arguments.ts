import { parseArgs } from "node:util";
import { ID_PATTERN } from "@reelpass/shared/ids";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Command, FlagValues } from "./command.ts";

/**
 * Parses a command's arguments. Ids, passwords and titles may start with a dash, which `parseArgs` alone
 * would read as a flag. So each value is joined to its flag, and the other arguments go after `--`.
 */
export function readArguments(
  args: string[],
  flags: Command["flags"],
): { values: FlagValues; positionals: string[] } {
  const flagOf = (arg: string) => Object.entries(flags).find(([name]) => arg === `--${name}`)?.[1];
  const rest = [...args];
  const named: string[] = [];
  const positionals: string[] = [];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === "--") {
      positionals.push(...rest.splice(0));
    } else if (flagOf(arg)?.value) {
      const value = rest.shift();
      if (value === undefined || flagOf(value.split("=")[0] ?? "")) {
        throw new OperatorError(`${arg} needs a value.`);
      }
      named.push(`${arg}=${value}`);
    } else if (arg.startsWith("-") && (flagOf(arg) || !ID_PATTERN.test(arg))) {
      named.push(arg);
    } else {
      positionals.push(arg);
    }
  }
  const options = Object.fromEntries(
    Object.entries(flags).map(([name, { value }]) => [name, { type: value ? "string" : "boolean" } as const]),
  );
  return parseArgs({ args: [...named, "--", ...positionals], options, allowPositionals: true });
}
