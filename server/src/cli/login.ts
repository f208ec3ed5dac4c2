import { hostname } from "node:os";
import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { OperatorError } from "../platform/config/operator-error.ts";
import { createClient } from "../sdk/index.ts";
import { signInByBrowser } from "./browser-login.ts";
import type { FlagValues } from "./command.ts";
import { storeCredentials } from "./credentials.ts";

/** Reads answers from a terminal, with prompts, or line by line from a pipe. */
function createPrompter() {
  const { stdin, stderr } = process;
  let isSecret = false;
  const output = new Writable({
    write: (text, _, done) => (isSecret ? done() : void stderr.write(text, done)),
  });
  const reader = createInterface({ input: stdin, output, terminal: stdin.isTTY === true });
  const lines = reader[Symbol.asyncIterator]();
  return {
    async ask(question: string): Promise<string> {
      if (stdin.isTTY) {
        reader.setPrompt(`${question}: `);
        reader.prompt();
      }
      isSecret = question === "Password";
      const { value } = await lines.next();
      stderr.write(isSecret && stdin.isTTY ? "\n" : "");
      if (!value) {
        throw new OperatorError(`${question} is needed. See reelpass login --help.`);
      }
      return value;
    },
    close: () => reader.close(),
  };
}

export async function run(_: string[], flags: FlagValues): Promise<void> {
  const { ask, close } = createPrompter();
  const serverUrl = String(
    flags.server ?? (process.env.REELPASS_SERVER || (await ask("Server address"))),
  ).trim();
  if (!/^https?:\/\//.test(serverUrl)) {
    throw new OperatorError("The server's address must start with http:// or https://");
  }
  const deviceName = `Command line on ${hostname()}`.slice(0, 100);
  const byPassword = async () =>
    createClient({ serverUrl }).accounts.signIn({
      email: String(flags.email ?? (await ask("Email"))),
      password: await ask("Password"),
      deviceName,
    });
  const signingIn = flags.sso
    ? signInByBrowser(serverUrl.replace(/\/+$/, ""), deviceName, ask)
    : byPassword();
  const { deviceToken, user } = await signingIn.finally(close);
  if (flags["print-token"]) {
    return console.log(deviceToken);
  }
  await storeCredentials(serverUrl, deviceToken);
  console.log(`Signed in as ${JSON.stringify(user.name)}.`);
}
