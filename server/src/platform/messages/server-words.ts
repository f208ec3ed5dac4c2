import type { Locale } from "@reelpass/shared/locale";
import { de } from "./de.ts";
import { en, type ServerMessages } from "./en.ts";
import { es } from "./es.ts";
import { fr } from "./fr.ts";
import { ja } from "./ja.ts";
import { pt } from "./pt.ts";

const CATALOGUES: Record<Locale, ServerMessages> = { en, de, fr, es, pt, ja };

export function serverWords(locale: Locale = "en"): ServerMessages {
  return CATALOGUES[locale];
}
