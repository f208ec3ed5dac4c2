/** Gives a constructed response the address that it came from. */
export function withUrl(response: Response, url: string): Response {
  return Object.defineProperties(response, { url: { value: url }, redirected: { value: true } });
}
