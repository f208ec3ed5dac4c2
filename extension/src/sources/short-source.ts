/** Shortens a source's URL enough to pass around: a data URL can be megabytes long. */
export function shortSource(url: string): string {
  return url.length > 500 ? `${url.slice(0, 250)}${url.length}${url.slice(-200)}` : url;
}
