import { expect, it } from "vitest";
import { continueTyping, offerTyping, takeTyping } from "./cut-off-typing.ts";

function textAfter(text, caret, keys) {
  let latest = text;
  const handleKey = continueTyping(text, caret, (next) => {
    latest = next;
  });
  for (const key of keys) {
    handleKey(typeof key === "string" ? { key } : key);
  }
  return latest;
}

it("inserts keys at the caret, and none after Enter", () => {
  expect(textAfter("The logo", 4, ["Shift", ..."Big ", "Enter", ..."password"])).toBe("The Big logo");
});

it("lets Backspace remove only what was typed since the box went", () => {
  expect(textAfter("Cut", 3, ["🎬", "Backspace", "Backspace", "s"])).toBe("Cuts");
});

it("takes a character typed with AltGr, but no shortcut", () => {
  const keys = [
    { key: "r", ctrlKey: true },
    { key: "c", metaKey: true },
    { key: "@", ctrlKey: true, altKey: true },
  ];
  expect(textAfter("me", 2, keys)).toBe("me@");
});

it("withdraws an offer that the same render has not taken", async () => {
  const handleKey = () => true;
  offerTyping(handleKey);
  expect(takeTyping()).toBe(handleKey);
  await Promise.resolve();
  expect(takeTyping()).toBeUndefined();
});
