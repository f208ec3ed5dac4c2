import { pickLocale } from "@reelpass/shared/locale";
import { locale } from "../../messages/words.ts";
import { de } from "../messages/de.ts";
import { en } from "../messages/en.ts";
import { es } from "../messages/es.ts";
import { fr } from "../messages/fr.ts";
import { ja } from "../messages/ja.ts";
import { pt } from "../messages/pt.ts";

/** The words of a session, in the page's language. They are few, so all six languages load on joining. */
export const sessionWords = () => ({ en, de, fr, es, pt, ja })[pickLocale([locale])];
