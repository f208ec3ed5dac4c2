export const API_PREFIX = "/api/v1";

export function shareUrl(serverUrl: string, token: string): string {
  return `${serverUrl}/share/${token}`;
}

export function joinUrl(serverUrl: string, invite: string): string {
  return `${serverUrl}/join/${invite}`;
}

/** Splits a join link into the server's address and the invite, or gives null for any other text. */
export function parseJoinUrl(text: string): { serverUrl: string; invite: string } | null {
  const [, serverUrl, invite] =
    /^(https?:\/\/[^\s?#]+)\/join\/([A-Za-z0-9]{32})\/?(?:[?#].*)?$/.exec(text.trim()) ?? [];
  return serverUrl && invite ? { serverUrl, invite } : null;
}

/** The token in a pasted share link, or in text that is only a token. */
export function tokenIn(text: string): string | undefined {
  return /(?:^|\/share\/)([A-Za-z0-9]{32})(?:$|[/?#])/.exec(text.trim())?.[1];
}
