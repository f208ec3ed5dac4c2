function encodeOnce(text: string): string {
  try {
    return encodeURIComponent(decodeURIComponent(text));
  } catch {
    // A `%` that starts no escape shows that the text is not encoded.
    return encodeURIComponent(text);
  }
}

/** Percent-encodes a URL's user and password, which are often pasted in with a `/`, `#`, `?` or `@` in them. */
export function encodeCredentials(url: string): string {
  const start = url.indexOf("://") + "://".length;
  // An `@` in an option's value ends no password.
  const [beforeOptions = ""] = url.split(/\?[\w.]+=/);
  const end = beforeOptions.lastIndexOf("@");
  if (end < start) {
    return url;
  }
  const [user = "", ...password] = url.slice(start, end).split(":");
  const parts = password.length > 0 ? [user, password.join(":")] : [user];
  return url.slice(0, start) + parts.map(encodeOnce).join(":") + url.slice(end);
}
