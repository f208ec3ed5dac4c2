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
] as const;

export type Feature = (typeof FEATURES)[number];
