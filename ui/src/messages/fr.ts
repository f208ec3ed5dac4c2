import type { Messages } from "./en.ts";

export const fr: Messages = {
  close: "Fermer",
  cancel: "Annuler",
};
