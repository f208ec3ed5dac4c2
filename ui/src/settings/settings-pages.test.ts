import { expect, it } from "vitest";
import { settingsPagesFor } from "./settings-pages.ts";

it.each([
  [{}, undefined, "account"],
  [{ isOperator: true }, undefined, "account server"],
  [{}, { role: "viewer" }, "account members"],
  [{}, { role: "member" }, "account members"],
  [{}, { role: "admin" }, "account members settings"],
  [{ features: [] }, { role: "owner" }, "account members"],
  [{ isOperator: true }, { role: "owner" }, "account members settings server"],
])("offers %j in the team %j the pages: %s", (session, team, pages) => {
  expect(settingsPagesFor({ features: ["brand"], ...session }, team).join(" ")).toBe(pages);
});
