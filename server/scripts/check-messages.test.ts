import { mkdtemp, rm, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LOCALES } from "@reelpass/shared/locale";
import { expect, it, onTestFinished } from "vitest";
import { checkMessages } from "./check-messages.js";

const WHOLE = '{ send: "Send", errors: { tooLong: (most: number) => String(most) } }';

async function catalogueWith(german: string | undefined) {
  const folder = await mkdtemp(join(tmpdir(), "reelpass-messages-"));
  onTestFinished(() => rm(folder, { recursive: true }));
  for (const locale of Object.keys(LOCALES)) {
    const messages = locale === "de" ? german : WHOLE;
    if (messages) {
      await writeFile(join(folder, `${locale}.ts`), `export const ${locale} = ${messages};`);
    }
  }
  return [folder];
}

it("passes languages that have every message", async () => {
  await expect(checkMessages(await catalogueWith(WHOLE))).resolves.toBeUndefined();
});

it.each([
  ["a missing message", '{ send: "Senden", errors: {} }', /de\.ts: errors\.tooLong$/],
  ["a missing group", '{ send: "Senden" }', /de\.ts: errors\.tooLong$/],
  ["an empty message", WHOLE.replace('"Send"', '""'), /de\.ts: send$/],
  ["text in place of a function", '{ send: "Senden", errors: { tooLong: "Zu lang" } }', /errors\.tooLong$/],
  ["a missing language", undefined, /de\.ts/],
])("fails on %s, and names it", async (_, german, message) => {
  await expect(checkMessages(await catalogueWith(german))).rejects.toThrow(message);
});
