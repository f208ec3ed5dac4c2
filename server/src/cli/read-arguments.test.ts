import { expect, test } from "vitest";
import { COMMANDS } from "./commands.ts";
import { readArguments } from "./read-arguments.ts";

const read = (...args) => readArguments(args, COMMANDS.get("share").flags);
const IDS = ["a".repeat(21), `-${"a".repeat(20)}`, `--${"a".repeat(19)}`];

test.each([...IDS, "-secret", "--", "-", "", "a=b", "-1 day"])("takes %j as a flag's value", (value) => {
  expect(read("--password", value, "cut.mp4", "--json")).toEqual({
    values: { password: value, json: true },
    positionals: ["cut.mp4"],
  });
});

test.each(IDS)("takes the id %s as an argument, before or after flags", (id) => {
  expect(read(id, "--team", id, "--json", id)).toEqual({
    values: { team: id, json: true },
    positionals: [id, id],
  });
});

test("takes a flag's name as a value after =, and as an argument after --", () => {
  expect(read("--title=--json", "--", "--json")).toEqual({
    values: { title: "--json" },
    positionals: ["--json"],
  });
});

test.each([[[]], [["--json"]], [["--title=Cut"]]])("refuses a forgotten value before %j", (rest) => {
  expect(() => read("cut.mp4", "--password", ...rest)).toThrow("--password needs a value.");
});

test("refuses a flag that it does not know", () => {
  expect(() => read("cut.mp4", "--colour")).toThrow("Unknown option '--colour'");
});
