import { z } from "zod";
import { bodyOf, nameField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

/** Raster formats only: unlike SVG, none of these can carry script. */
export const LOGO_TYPES: Record<string, string> = { png: "image/png", jpg: "image/jpeg", webp: "image/webp" };

const COLOUR_RULE = "must be a colour such as #4b3fd6";

export const brandInput = bodyOf({
  name: nameField(LIMITS.name),
  accent: z
    .string(COLOUR_RULE)
    .toLowerCase()
    .regex(/^#[0-9a-f]{6}$/, COLOUR_RULE)
    .nullable()
    .default(null),
});

export const brand = z.object({
  name: z.string(),
  accent: z.string().nullable(),
  logoUrl: z.string().nullable(),
});

export type Brand = z.infer<typeof brand>;
