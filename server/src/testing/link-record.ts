import { newToken } from "@reelpass/shared/ids";

/** A well-formed entry for the team document's `links`. */
export function linkTo(videoId, fields = {}) {
  return {
    videoId,
    token: newToken(),
    createdAt: Date.now(),
    expiresAt: null,
    allowDownload: false,
    password: null,
    ...fields,
  };
}
