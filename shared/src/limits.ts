import { MINUTE } from "./time.ts";

const MEBIBYTE = 1024 * 1024;
const AUDIENCE = 500;

/** Sizes that devices and the server agree on. Text lengths count Unicode code points. */
export const LIMITS = {
  title: 300,
  label: 200,
  name: 100,
  pageUrl: 2000,
  password: 256,
  expiresInDays: 36_500,
  commentText: 5000,
  commentMentions: 50,
  /** One request, under the 10 MiB body cap that the operations guide gives nginx. */
  attachmentBytes: 10_000_000,
  attachmentName: 255,
  /** A phone camera has up to 50 million. */
  attachmentPixels: 64_000_000,
  attachmentsPerComment: 10,
  attachmentsPerLink: 1000,
  attachmentBytesPerLink: 500_000_000,
  commentSeconds: 86_400,
  drawingStrokes: 50,
  drawingPoints: 2000,
  teamCommentsPerVideo: 10_000,
  commentsPerLink: 5000,
  verdictsPerLink: AUDIENCE,
  reorderedAtOnce: 5000,
  followedAtOnce: 5000,
  offlineSizesAtOnce: 500,
  audience: AUDIENCE,
  scriptTokensPerTeam: 100,
  viewersPerLink: 5000,
  subscribersPerLink: AUDIENCE,
  webhooksPerTeam: 10,
  logoBytes: 200_000,
  logoPixels: 2000,
  /** 8K is 35 million pixels at most, and H.264 encoders take no longer side. */
  picturePixels: 40_000_000,
  pictureSide: 16_384,
  posterBytes: MEBIBYTE,
  captionBytes: 2_000_000,
  captionsPerVideo: 50,
  cueText: 2000,
  uploadChunkBytes: 8_000_000,
  messageBytes: 16 * MEBIBYTE,
  documentBytes: 128 * MEBIBYTE,
  linksPerTeam: 250_000,
} as const;

/** How long a mailed code works. */
export const CODE_LIFETIME = 10 * MINUTE;

/** The server accepts 10 to 12, so that this can rise without breaking a server that is older. */
export const BCRYPT_COST = 10;
