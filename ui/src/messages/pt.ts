import type { Messages } from "./en.ts";

export const pt: Messages = {
  close: "Fechar",
  cancel: "Cancelar",
};
