// One request to a receiver. It follows no redirect, and reads nothing of the answer but its status.

import { lookup } from "node:dns";
import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import { isIP, type LookupFunction } from "node:net";
import querystring from "node:querystring";
import { SECOND } from "@reelpass/shared/time";
import { mayReach } from "./may-reach.ts";

const REQUEST_TIMEOUT = 15 * SECOND;

export const NOT_PUBLIC =
  "Its address is not public. Whoever runs the server can allow it with --webhook-allow.";

/**
 * Whether the URL's host is an IP address or localhost that webhooks may not reach. An IP address is
 * connected to without a DNS lookup, so `checkedLookup` would never see it.
 */
export function isRefusedWithoutLookup({ hostname }: URL, allowed: readonly string[] | undefined): boolean {
  const host = hostname.replace(/^\[|\]$/g, "");
  const known = /(^|\.)localhost\.?$/.test(host) ? ["127.0.0.1", "::1"] : isIP(host) ? [host] : [];
  return known.length > 0 && !known.some((address) => mayReach(address, allowed));
}

/**
 * Makes a DNS lookup that returns only allowed addresses. The socket connects to the very addresses that were
 * checked, which prevents DNS rebinding.
 */
export function checkedLookup(allowed: readonly string[] | undefined): LookupFunction {
  return (hostname, options, done) =>
    lookup(hostname, { ...options, all: true }, (error, found = []) => {
      const reachable = found.filter(({ address }) => mayReach(address, allowed));
      const [first] = reachable;
      if (!first) {
        done(error ?? new Error(NOT_PUBLIC), "");
      } else if (options.all) {
        done(null, reachable);
      } else {
        done(null, first.address, first.family);
      }
    });
}

interface WebhookRequest {
  url: URL;
  headers: Record<string, string>;
  body: string;
  allowed: readonly string[] | undefined;
  signal: AbortSignal;
}

/** Posts to a receiver and returns the response's status. Rejects with the cause if there is no response. */
export function post({ url, headers, body, allowed, signal }: WebhookRequest): Promise<number> {
  return new Promise((resolve, reject) => {
    if (isRefusedWithoutLookup(url, allowed)) {
      throw new Error(NOT_PUBLIC);
    }
    const send = url.protocol === "https:" ? httpsRequest : httpRequest;
    // Node would decode the credentials itself, and throw on a password such as `100%`.
    const { username, password } = url;
    const auth = username || password ? querystring.unescape(`${username}:${password}`) : undefined;
    const request = send(
      Object.assign(new URL(url), { username: "", password: "" }),
      { method: "POST", auth, headers, signal, agent: false, lookup: checkedLookup(allowed) },
      (response) => {
        resolve(response.statusCode ?? 0);
        response.destroy();
      },
    );
    const timer = setTimeout(
      () => request.destroy(new Error(`No answer within ${REQUEST_TIMEOUT / SECOND} seconds.`)),
      REQUEST_TIMEOUT,
    );
    request.on("error", reject).on("close", () => {
      clearTimeout(timer);
      reject(new Error("The connection was closed with no answer."));
    });
    request.end(body);
  });
}
