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
  attachments: {},
};

export const de: typeof en = {
  attachments: {},
};

export const es: typeof en = {
  attachments: {},
};

export const fr: typeof en = {
  attachments: {},
};

export const ja: typeof en = {
  attachments: {},
};

export const pt: typeof en = {
  attachments: {},
};
