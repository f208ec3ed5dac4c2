/** What guests may send through one link. A file stops counting once a member has accepted or discarded it. */
export const RECEIVED_LIMITS = {
  filesPerLink: 500,
  bytesPerLink: 100_000_000_000,
  /** Uploads that are started, by all of the link's guests together. */
  startsPerMinute: 120,
  /** Requests that are sending bytes, on each server. */
  transfersAtOnce: 20,
  fileName: 255,
  fingerprint: 100,
} as const;
