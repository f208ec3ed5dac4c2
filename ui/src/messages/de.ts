import type { Messages } from "./en.ts";

export const de: Messages = {
  close: "Schließen",
  cancel: "Abbrechen",
};
