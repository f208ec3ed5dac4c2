// Schemas of the HTTP responses. Times are milliseconds since the epoch.

import * as z from "zod";
import { KIND_NAMES, PAGE_PIXELS, TILE_PIXELS, WAVEFORM_PEAKS } from "./kinds.ts";
import { commentModeField, linkOptions } from "./link-options.ts";
import { REVIEW_STAGES } from "./review-stage.ts";
import { ROLES } from "./roles.ts";

const text = z.string();
const number = z.number();
const flag = z.boolean();
const role = z.enum(ROLES);
const kind = z
  .enum(KIND_NAMES)
  .optional()
  .describe("Set from the file's bytes. It is video until they are known");

export const errorBody = z.object({ error: z.object({ code: text, message: text }) });
export const done = z.object({ ok: z.literal(true) });
export const teamSummary = z.object({
  id: text,
  name: text,
  role,
  newsSince: number.optional().describe("Nothing before this instant is unread"),
});

export const serverSummary = z.object({ features: z.array(text) });

export const account = z.object({
  user: z.object({ id: text, name: text }),
  teams: z.array(teamSummary),
  publicKey: text.describe("Devices seal link passwords to this key"),
  publicUrl: text.nullable().describe("The address for links, if the operator has set one"),
  serverTime: number,
  maxVideoBytes: number,
  features: z.array(text).describe("What the server supports, beyond what every version does"),
  extensionVersion: text.describe("Of the extension that it hands out"),
  email: text,
  hasPassword: flag.describe("False for an account that single sign-on has made"),
  canCreateTeams: flag,
  isOperator: flag,
  visitPass: text.describe("For POST /own-visits/:pass, which marks a browser as this member's"),
});

export const signedIn = account.extend({
  deviceToken: text,
  joinedTeamId: text.optional().describe("The team of the invite that came with the sign-in"),
  inviteProblem: text.optional().describe("Why that invite was not used. The sign-in holds all the same"),
});

/** An account's devices and script tokens. */
export const credentials = z.object({
  devices: z.array(z.object({ id: text, name: text, lastSeenAt: number })),
  tokens: z.array(z.object({ id: text, name: text, teamId: text, teamName: text, lastSeenAt: number })),
});
export const passwordChanged = done.extend({ ended: credentials });
export const resetPreview = account.pick({ user: true, email: true }).extend({ ending: credentials });
export const passwordQuestion = z.object({
  email: text,
  ending: credentials.nullable().describe("What `clearPassword` would end. Null where it is not allowed"),
});
export const deviceSummary = z.object({
  id: text,
  name: text,
  createdAt: number,
  lastSeenAt: number,
  isCurrent: flag,
});
export const memberSummary = z.object({ userId: text, name: text, email: text, role, disabled: flag });
export const inviteSummary = z.object({ id: text, role, expiresAt: number });
export const createdInvite = inviteSummary.extend({ invite: text, url: text });

export const invitePreview = z.object({
  teamName: text.nullable().describe("Null for the invite that makes the first team"),
  teamId: text.nullable(),
  role,
});

export const createdLink = z.object({ linkId: text, token: text, url: text });

export const linkSummary = createdLink.extend({
  videoId: text.describe("Empty for a link to a collection"),
  videoTitle: text.describe("Or the collection's"),
  collectionId: text.nullable(),
  creatorName: text,
  expiresAt: number.nullable(),
  ...linkOptions.shape,
  viewCount: number,
  hasPassword: flag,
  isExpired: flag,
});

export const shareStatus = z.object({
  status: z.enum(["missing", "expired", "requiresPassword", "requiresEmail", "ok"]),
  alsoPassword: flag.optional().describe("With requiresEmail, if the link has a password too"),
});

const refusal = z.enum([
  "missing",
  "expired",
  "wrongPassword",
  "wrongCode",
  "ended",
  "locked",
  "rateLimited",
]);

const mediaState = z.object({
  status: z.enum(["uploading", "processing", "ready", "failed"]),
  error: text.nullable().describe("Why the status is failed"),
  uploadedBytes: number,
  size: number.nullable(),
  duration: number.nullable(),
  width: number.nullable(),
  height: number.nullable(),
  frameRate: number.nullable(),
  startTimecode: text
    .nullable()
    .describe("The file's own, at its frame rate. A `;` before the frames means drop-frame"),
  soundNote: text.nullable().describe("Why the file's sound cannot be heard, if it has some that cannot"),
  copyNote: text
    .optional()
    .describe("Set if the server could not make a playable copy that matches the file"),
});

const page = z.object({
  url: text.describe(
    `A picture of it, at most ${PAGE_PIXELS} pixels long. The request waits until it is drawn`,
  ),
  width: number.describe("At full size, upright"),
  height: number,
  tilesUrl: text
    .optional()
    .describe(
      `Set if it is larger than that picture. Add /LEVEL-COLUMN-ROW for a tile of ${TILE_PIXELS} pixels. Level 0 is full size, and each next one half as large, while that is larger than the picture`,
    ),
});

/** A video's playback sources, poster, captions and thumbnails. */
export const playback = z.object({
  kind,
  pages: z.array(page).optional().describe("An image's one page, or a document's"),
  waveformUrl: text
    .optional()
    .describe(`A sound's ${WAVEFORM_PEAKS} peaks, evenly spaced, one byte each. 255 is full scale`),
  playbackUrl: text.nullable().describe("One playable file"),
  posterUrl: text.nullable(),
  streamUrl: text
    .nullable()
    .describe("An HLS playlist, as soon as anything can be watched. Null without ffmpeg"),
  files: z
    .array(z.object({ url: text, type: text, bitrate: number }))
    .describe("Whole files, best first. Play the first whose `type` the browser can decode"),
  qualities: z.array(number).describe("The stream's picture sizes, by their shorter side, smallest first"),
  sounds: z
    .array(z.object({ language: text.nullable(), title: text.nullable() }))
    .describe("The stream's sound tracks. The files have the first"),
  captions: z.array(z.object({ language: text, url: text })).describe("WebVTT files"),
  thumbnails: z
    .object({ url: text, count: number, columns: number, seconds: number })
    .nullable()
    .describe("One image of `count` tiles in rows, each tile `seconds` after the last"),
});

const versioned = z.object({
  videoId: text,
  title: text,
  stackId: text.describe("The same for all versions of one video"),
  version: number.describe("Its place among them, from 1"),
});
const versionList = z.array(z.object({ videoId: text, version: number }));

const purgeAt = number.optional().describe("While it is in the trash: when it will be deleted");

export const listedVideo = mediaState.extend({
  ...versioned.shape,
  kind,
  collectionId: text.nullable(),
  projectId: text.nullable(),
  openComments: number.describe("This version's unresolved comments, replies aside"),
  review: z.enum(REVIEW_STAGES).describe("The status of its stack's newest version"),
  purgeAt,
});
export const videoSummary = listedVideo.extend({ versions: versionList });
export const videoPage = z.object({ videos: z.array(listedVideo), nextCursor: text.nullable() });
export const collectionSummary = z.object({ collectionId: text, title: text, purgeAt });

/** The newest version that can be watched, of one stack that a link shows. */
export const shownVideo = versioned.extend({
  ...mediaState.pick({ status: true, duration: true }).shape,
  kind,
  posterUrl: text.nullable(),
  state: z
    .enum(["new", "commented", "changesRequested", "approved"])
    .describe("What the link's guests have said of it"),
});

const allowDownload = flag.describe("Whether the link allows downloads");
const downloadNeedsApproval = flag.describe("Whether each version then waits for a guest's approval");
const allowUploads = flag.describe("Whether guests may send files");

export const sharedCollection = z.object({
  title: text,
  senderName: text,
  expiresAt: number.nullable(),
  shareUrl: text,
  comments: commentModeField,
  allowDownload,
  downloadNeedsApproval,
  allowUploads,
  videos: z.array(shownVideo).describe("The first few. `/grant/videos` gives them all"),
});

export const sharedVideo = mediaState.extend({
  ...playback.shape,
  ...versioned.shape,
  versions: z
    .array(versionList.element.extend({ kind }))
    .describe("Those that the link shows. A video states no kind"),
  newestVideoId: text.describe("The one that it shows by default"),
  showsAllVersions: flag,
  collectionTitle: text.nullable().describe("Set if the link is to a collection"),
  senderName: text.describe("Who made the link"),
  expiresAt: number.nullable(),
  shareUrl: text,
  downloadUrl: text.nullable().describe("The original's, if this guest may download it now"),
  downloads: z
    .array(z.object({ file: z.enum(["original", "copy"]), url: text, size: number, extension: text }))
    .describe("That original, and an H.264 copy if it is in another format"),
  allowDownload,
  downloadNeedsApproval,
  comments: commentModeField,
  allowUploads,
  viewerEmail: text.nullable().describe("The address that this viewer has proven"),
  watermark: flag.describe("Whether to lay it over the picture"),
  earlierComments: flag.describe("Whether the link shows the comments of earlier versions on this one"),
  earlierStamp: text
    .nullable()
    .describe("Changes whenever this video's earlier threads or cut maps do. Null if the link gives none"),
  offersMail: flag.describe("Whether a guest can ask to hear of replies and new versions"),
  commentsVersion: number.describe("Changes whenever the comments that this link shows do"),
  embed: z.object({ provider: z.enum(["youtube", "vimeo"]), id: text }).nullable(),
});

export const grantResult = z.union([
  z.object({
    ok: z.literal(true),
    grantToken: text,
    video: sharedVideo.optional(),
    collection: sharedCollection.optional(),
  }),
  z.object({
    ok: z.literal(false),
    grantToken: z.null(),
    reason: refusal,
    retryAfterSeconds: number.optional(),
  }),
]);

export type ErrorBody = z.infer<typeof errorBody>;
export type TeamSummary = z.infer<typeof teamSummary>;
export type Account = z.infer<typeof account>;
export type SignedIn = z.infer<typeof signedIn>;
export type Credentials = z.infer<typeof credentials>;
export type PasswordChanged = z.infer<typeof passwordChanged>;
export type ResetPreview = z.infer<typeof resetPreview>;
export type PasswordQuestion = z.infer<typeof passwordQuestion>;
export type DeviceSummary = z.infer<typeof deviceSummary>;
export type MemberSummary = z.infer<typeof memberSummary>;
export type InviteSummary = z.infer<typeof inviteSummary>;
export type CreatedInvite = z.infer<typeof createdInvite>;
export type InvitePreview = z.infer<typeof invitePreview>;
export type CreatedLink = z.infer<typeof createdLink>;
export type LinkSummary = z.infer<typeof linkSummary>;
export type ShareStatus = z.infer<typeof shareStatus>["status"];
export type Refusal = z.infer<typeof refusal>;
export type GrantResult = z.infer<typeof grantResult>;
export type MediaState = z.infer<typeof mediaState>;
export type Playback = z.infer<typeof playback>;
export type Page = z.infer<typeof page>;
export type VideoStatus = MediaState["status"];
export type VideoSummary = z.infer<typeof videoSummary>;
export type SharedVideo = z.infer<typeof sharedVideo>;

export type VideoPage = z.infer<typeof videoPage>;
export type CollectionSummary = z.infer<typeof collectionSummary>;
export type ShownVideo = z.infer<typeof shownVideo>;
export type SharedCollection = z.infer<typeof sharedCollection>;
