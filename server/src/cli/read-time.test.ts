import { expect, it } from "vitest";
import { readExpiry } from "./read-time.ts";

const now = Date.parse("2030-01-01T12:00Z");

it.each([
  ["never", { expiresInDays: null }],
  ["12h", { expiresInDays: 0.5 }],
  ["2030-01-01", { expiresAt: Date.parse("2030-01-01T23:59:59.999Z") }],
  ["2030-03-31 17:00", { expiresAt: Date.parse("2030-03-31T17:00Z") }],
  ["2030-03-31T17:00+02:00", { expiresAt: Date.parse("2030-03-31T15:00Z") }],
])("reads the expiry %s", (text, expected) => {
  expect(readExpiry(text, now)).toEqual(expected);
});

it.each(["2030-02-30", "2030-13-01", "01/02/2030", "2030-03-31T25:00", "0d", "7"])(
  "refuses the expiry %s",
  (text) => {
    expect(() => readExpiry(text, now)).toThrow("--expires must be like");
  },
);

it("refuses a date that has passed", () => {
  expect(() => readExpiry("2029-12-31", now)).toThrow("in the past");
});
