import { expect, it } from "vitest";
import { shortcutName } from "./shortcut-name.ts";

it.each([
  ["Russian", "л", "KeyK", "k"],
  ["Greek with Caps Lock", "Κ", "KeyK", "k"],
  ["Hebrew", "ל", "KeyK", "k"],
  ["Thai, where it is a mark", "่", "KeyJ", "j"],
  ["an input method", "Process", "KeyK", "k"],
  ["Dvorak", "k", "KeyV", "k"],
  ["Dvorak", "t", "KeyK", "t"],
  ["AZERTY", "m", "Semicolon", "m"],
  ["AZERTY", ",", "KeyM", ","],
  ["Turkish", "ı", "KeyI", "ı"],
  ["any layout", "ArrowLeft", "ArrowLeft", "arrowleft"],
])("on %s, %s at %s is %s", (_, key, code, name) => {
  expect(shortcutName({ key, code })).toBe(name);
});
