/** The host permission that covers an address. Firefox takes no port in one. */
export function sitePattern(url: string): string {
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${hostname}/*`;
}

export const EVERY_SITE = "*://*/*";
