#!/usr/bin/env node
import { version } from "../../../package.json";
import { OperatorError } from "../platform/config/operator-error.ts";
import type { Command } from "./command.ts";
import { COMMANDS } from "./commands.ts";
import { explainError } from "./explain-error.ts";
import { readArguments } from "./read-arguments.ts";

function columns(rows: [string, string][]): string {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, help]) => `  ${name.padEnd(width)}  ${help}`).join("\n");
}

function usageOf(name: string, command: Command): string {
  return [name, ...(command.arguments ?? [])].join(" ");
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
  const { values, positionals } = readArguments(args, command.flags);
  const expected = command.arguments ?? [];
  const extra = positionals.length - expected.length;
  if (extra < 0 || (extra > 0 && !expected.at(-1)?.endsWith("..."))) {
    throw new OperatorError(`Usage: reelpass ${usageOf(name, command)} [flags]`);
  }
  await (await command.load()).run(positionals, values);
}

// A reader such as `head` may close the pipe early. The command still finishes its work.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") {
    throw error;
  }
});

await main(process.argv.slice(2)).catch((error) => {
  console.error(`reelpass: ${explainError(error)}`);
  process.exit(1);
});
