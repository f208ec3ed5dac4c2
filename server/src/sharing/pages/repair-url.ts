// A link in a message picks up what follows it: a slash, a full stop, a bracket, a quote or a space.

const LINK = /^\/+(share|join)\/+([A-Za-z0-9]{32})(?![A-Za-z0-9])/;
/** A moment ends in a digit or its unit. What follows that belongs to the sentence around the link. */
const TIME_PARAMETER = /(^|&)(?=[^&]*$)(t=(?:%3[Aa]|[\d:.hms])*[\dhms]).*/s;

/** Returns the intended URL, below the server's sub-path, or undefined if it needs no repair. */
export function repairUrl(url: string): string | undefined {
  const [path = "", query] = url.split(/\?(.*)/s);
  const [, page, token] = LINK.exec(path) ?? [];
  const repairedPath = token ? `/${page}/${token}` : path.replace(/^(\/watch|\/app)\/+$/, "$1");
  if (!token && repairedPath !== "/watch" && repairedPath !== "/app") {
    return undefined;
  }
  const repaired = repairedPath + (query ? `?${query.replace(TIME_PARAMETER, "$1$2")}` : "");
  return repaired === url ? undefined : repaired;
}
