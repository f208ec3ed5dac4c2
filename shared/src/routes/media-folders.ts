/** The folders in which a guest, a team member and a member's ticket reach a video's files. */
export const MEDIA_FOLDERS = {
  link: "/media/:linkId",
  guest: "/media/:linkId/videos/:videoId",
  member: "/videos/:videoId",
  ticket: "/videos/:videoId/tickets/:ticket",
} as const;
