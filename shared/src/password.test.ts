import bcrypt from "bcryptjs";
import { expect, it } from "vitest";
import { createHashOpener, newSealingKeys, sealHash } from "./password.ts";

const keys = await newSealingKeys();
const open = await createHashOpener(keys);
const hash = bcrypt.hashSync("secret", 10);

it("opens a sealed hash only with the server's key and for the same link", async () => {
  const sealed = await sealHash(hash, "link-1", keys.publicKey);
  expect(sealed).not.toContain(hash);
  expect(await open(sealed, "link-1")).toBe(hash);
  expect(await open(sealed, "link-2")).toBe(null);
  expect(await (await createHashOpener(await newSealingKeys()))(sealed, "link-1")).toBe(null);
});

it.each([
  ["09", false],
  ["10", true],
  ["12", true],
  ["13", false],
  ["31", false],
])("at cost %s, accepts: %s", async (cost, accepted) => {
  const sealed = await sealHash(hash.replace("$10$", `$${cost}$`), "link", keys.publicKey);
  expect((await open(sealed, "link")) !== null).toBe(accepted);
});

it.each(["", "plain", "v1.a.b", "v1.!!.??", hash])("refuses the unsealed value %j", async (value) => {
  expect(await open(value, "link")).toBe(null);
});
