import { pluralsIn } from "@reelpass/shared/locale";

export const plural = {
  en: pluralsIn("en"),
  de: pluralsIn("de"),
  es: pluralsIn("es"),
  fr: pluralsIn("fr"),
  ja: pluralsIn("ja"),
  pt: pluralsIn("pt"),
};

export const en = {
  report: {},
};

export const de: typeof en = {
  report: {},
};

export const es: typeof en = {
  report: {},
};

export const fr: typeof en = {
  report: {},
};

export const ja: typeof en = {
  report: {},
};

export const pt: typeof en = {
  report: {},
};
