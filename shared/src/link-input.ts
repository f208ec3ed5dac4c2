// Turns what a person asked for into document values, the same way on devices and on the server.

import * as z from "zod";
import { parseAudience } from "./audience.ts";
import { bodyOf, InputError, idField, instantField, parseInput, textField } from "./fields.ts";
import { newId, newToken } from "./ids.ts";
import { LIMITS } from "./limits.ts";
import { linkOptions } from "./link-options.ts";
import type { Entry, LinkChanges, LinkRecord } from "./records.ts";
import { DAY } from "./time.ts";

const DAYS_RULE = "must be a number above 0";

export const updateLinkInput = bodyOf({
  expiresInDays: z
    .number(DAYS_RULE)
    .positive(DAYS_RULE)
    .max(LIMITS.expiresInDays, `must be at most ${LIMITS.expiresInDays}`)
    .nullish(),
  expiresAt: instantField.nullish(),
  password: textField(1, LIMITS.password).nullish(),
  ...linkOptions.partial().shape,
  audience: z
    .union([z.array(z.string()), z.string()], "must be a list of addresses and @domains")
    .nullish()
    .describe("Addresses and @domains, as a list or as pasted text. Null is anyone with the link"),
});

export const createLinkInput = updateLinkInput.extend({
  password: textField(0, LIMITS.password).nullish(),
  protectLike: idField
    .optional()
    .describe(
      "Another link of the team. The new one gets its password, audience, watermark and earlierComments, unless they are given",
    ),
});

export type LinkInput = z.input<typeof updateLinkInput>;
export type NewLinkInput = z.input<typeof createLinkInput>;

/** The fields that a new link takes over from an earlier one. */
export type Protection = Pick<
  LinkRecord,
  "password" | "passwordOf" | "audience" | "watermark" | "earlierComments"
>;

export interface LinkWriter {
  now: number;
  seal(password: string, linkId: string): Promise<string>;
  /** An earlier link's protection, in the form that a new link can hold. */
  protectionOf(earlierId: string, linkId: string): Promise<Protection>;
}

async function toChanges(linkId: string, input: LinkInput, writer: LinkWriter): Promise<LinkChanges> {
  const { expiresInDays, expiresAt, password, audience, ...plain } = input;
  if (expiresInDays !== undefined && expiresAt !== undefined) {
    throw new InputError("Give expiresInDays or expiresAt, not both");
  }
  const expiry = expiresInDays ? writer.now + expiresInDays * DAY : (expiresAt ?? null);
  const changes: LinkChanges = Object.fromEntries(
    Object.entries(plain).filter(([, value]) => value !== undefined),
  );
  if (expiresInDays !== undefined || expiresAt !== undefined) {
    changes.expiresAt = expiry === null ? null : Math.round(expiry);
  }
  if (audience !== undefined) {
    changes.audience = audience === null ? null : parseAudience([audience].flat().join("\n"));
  }
  if (password !== undefined) {
    changes.password = password ? await writer.seal(password, linkId) : null;
  }
  return changes;
}

/** The video or collection that a link shares. */
export type LinkTarget = ({ videoId: string } | { collectionId: string }) & { stackId?: string };

export function refusePinnedCollection(
  isCollection: boolean,
  { versions }: Pick<LinkInput, "versions">,
): void {
  if (isCollection && versions === "pinned") {
    throw new InputError("versions must be latest or all for a link to a collection");
  }
}

export async function newLink(
  target: LinkTarget,
  input: unknown,
  writer: LinkWriter,
): Promise<Entry & { map: "links" }> {
  const id = newId();
  const { protectLike, ...options } = parseInput(createLinkInput, input);
  const inherited = protectLike ? await writer.protectionOf(protectLike, id) : {};
  const changes = { ...inherited, ...(await toChanges(id, options, writer)) };
  refusePinnedCollection("collectionId" in target, changes);
  const shown =
    "collectionId" in target
      ? { videoId: target.collectionId, showsCollection: true as const }
      : { videoId: target.videoId, ...(target.stackId && { stackId: target.stackId }) };
  const defaults = { expiresAt: null, allowDownload: false, password: null };
  return {
    map: "links",
    id,
    value: { ...shown, token: newToken(), createdAt: writer.now, ...defaults, ...changes },
  };
}

export async function linkChanges(linkId: string, input: unknown, writer: LinkWriter): Promise<LinkChanges> {
  return toChanges(linkId, parseInput(updateLinkInput, input), writer);
}
