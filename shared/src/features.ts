/** What this version of the server can do that the first could not. A device offers only what its server lists. */
export const FEATURES = [
  "retry",
  "deleteAllByGuest",
  "playback",
  "captions",
  "growingUploads",
  "versions",
  "collections",
  "verdicts",
  "activity",
  "viewers",
  "webhooks",
  "preview",
  "brand",
  "administration",
  "guardedUpdates",
  "trash",
  "stableLinks",
  "protectLike",
  "credentials",
  "videoChanges",
  "projects",
  "search",
  "linkPolicy",
  "ownName",
  "internalReplies",
  "generalComments",
  "assignments",
  "attachments",
] as const;

/** A feature's name. `mail`, `audience` and `sso` are listed only once the operator has set them up. */
export type Feature = (typeof FEATURES)[number] | "mail" | "audience" | "sso";
