#!/usr/bin/env node
import { parseArgs } from "node:util";
import { version } from "../package.json";
import type { Command } from "./commands/command.ts";
import { demo } from "./commands/demo.ts";
import { explainError } from "./commands/explain-error.ts";
import { resetPassword } from "./commands/reset-password.ts";
import { serve } from "./commands/serve.ts";
import { OperatorError } from "./operator-error.ts";

const COMMANDS = new Map<string, Command>(Object.entries({ serve, demo, "reset-password": resetPassword }));

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join("\n");
}

function usageOf(name: string, command: Command): string {
  return [name, ...command.arguments].join(" ");
}

function overview(): string {
  const commands = columns([...COMMANDS].map(([name, command]) => [usageOf(name, command), command.summary]));
  return `Usage: reelpass COMMAND [flags]\n\n${commands}\n\nreelpass COMMAND --help lists its flags. --version prints the version.`;
}

function helpFor(name: string, command: Command): string {
  const flags = columns(
    Object.entries(command.flags).map(([flag, { value = "", help }]) => [`--${flag} ${value}`, help]),
  );
  return `Usage: reelpass ${usageOf(name, command)} [flags]\n\n${command.summary}\n\n${flags}`;
}

async function main([name = "--help", ...args]: string[]): Promise<void> {
  if (name === "--version" || name === "-v") {
    return console.log(version);
  }
  if (name === "--help" || name === "-h" || name === "help") {
    return console.log(overview());
  }
  const command = COMMANDS.get(name);
  if (!command) {
    throw new OperatorError(`There is no command "${name}". reelpass --help lists them.`);
  }
  if (args.includes("--help") || args.includes("-h")) {
    return console.log(helpFor(name, command));
  }
  const options = Object.fromEntries(
    Object.entries(command.flags).map(([flag, { value }]) => [
      flag,
      { type: value ? "string" : "boolean" } as const,
    ]),
  );
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (positionals.length !== command.arguments.length) {
    throw new OperatorError(`Usage: reelpass ${usageOf(name, command)} [flags]`);
  }
  await command.run(positionals, values);
}

await main(process.argv.slice(2)).catch((error) => {
  console.error(`reelpass: ${explainError(error)}`);
  process.exit(1);
});
