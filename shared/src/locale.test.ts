import { expect, it } from "vitest";
import { pickLocale, pluralsIn } from "./locale.ts";

it.each([
  [["pt-BR", "en"], "pt"],
  [["nl", " DE-ch;q=0.8", "en"], "de"],
  [["constructor", "*", ""], "en"],
  [[], "en"],
])("picks for %j the language %s", (tags, locale) => {
  expect(pickLocale(tags)).toBe(locale);
});

it("follows each language's plural rules and digit grouping", () => {
  expect(pluralsIn("en")(0, "# day", "# days")).toBe("0 days");
  expect(pluralsIn("fr")(0, "# jour", "# jours")).toBe("0 jour");
  expect(pluralsIn("de")(1200, "# Tag", "# Tage")).toBe("1.200 Tage");
});
