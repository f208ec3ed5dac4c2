import { routeHash } from "./library-route.ts";

export const API_PREFIX = "/api/v1";

export function shareUrl(serverUrl: string, token: string): string {
  return `${serverUrl}/share/${token}`;
}

/** Returns the library route for a video and, optionally, for one of its comments. */
export function videoPlace(videoId: string, commentId?: string): string {
  return routeHash({ page: "video", id: videoId, commentId });
}

export function joinUrl(serverUrl: string, invite: string): string {
  return `${serverUrl}/join/${invite}`;
}

/**
 * Splits a join link into the server's address and the invite, or gives null for any other text.
 * The punctuation of the sentence that it was copied from may still be around it.
 */
export function parseJoinUrl(text: string): { serverUrl: string; invite: string } | null {
  const [, serverUrl, invite] =
    /^[\p{P}<\s]*(https?:\/\/[^\s?#]+)\/join\/([A-Za-z0-9]{32})(?![A-Za-z0-9])/u.exec(text.trim()) ?? [];
  return serverUrl && invite ? { serverUrl, invite } : null;
}

/** The token in a pasted share link, or in text that is only a token. */
export function tokenIn(text: string): string | undefined {
  return /(?:^(?=\w+(?:$|[/?#]))|\/share\/)([A-Za-z0-9]{32})(?![A-Za-z0-9])/.exec(text.trim())?.[1];
}
