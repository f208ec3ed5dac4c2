import * as cookie from "cookie";
import type { Call } from "./route.ts";

/** The longest that browsers keep a cookie. */
const MAX_COOKIE_SECONDS = 400 * 86_400;

export function readCookie({ request }: Call, name: string): string | undefined {
  return cookie.parse(request.headers.cookie ?? "")[name];
}

/** Sets an HttpOnly cookie that is sent only to `url` and the paths below it. */
export function setCookie(
  { reply }: Call,
  name: string,
  value: string,
  url: string,
  { sameSite = "strict", maxAge = MAX_COOKIE_SECONDS }: cookie.SerializeOptions = {},
): void {
  const { pathname: path, protocol } = new URL(url);
  // Browsers accept SameSite=None only on a secure cookie.
  const secure = sameSite === "none" || protocol === "https:";
  reply.header(
    "set-cookie",
    cookie.serialize(name, value, { path, httpOnly: true, sameSite, secure, maxAge }),
  );
}
