import * as z from "zod";
import { LOCALES } from "./locale.ts";

const TAG_RULE = "must be a BCP 47 tag, such as de or pt-BR";

/** The optional field with which a guest's request chooses the language of the mail that it causes. */
export const languageChoice = {
  language: z
    .string(TAG_RULE)
    .max(35, TAG_RULE)
    .regex(/^[a-z]{2,3}(-[a-z\d]+)*$/i, TAG_RULE)
    .optional()
    .describe(
      `The mail's language: ${Object.keys(LOCALES).join(", ")}. Any other tag, or none, gives English`,
    ),
};
