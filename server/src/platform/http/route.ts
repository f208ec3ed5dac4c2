// A route can only be made through a guard, so none is open by accident.

import { done } from "@reelpass/shared/api";
import { parseInput } from "@reelpass/shared/fields";
import type { GuestLimit, Method, RouteSpec } from "@reelpass/shared/routes/route-spec";
import type { ParamOf, ParsedOf, ResultOf, RouteKey } from "@reelpass/shared/routes/table";
import { ROUTES } from "@reelpass/shared/routes/table";
import type { FastifyReply, FastifyRequest } from "fastify";

export interface Call {
  request: FastifyRequest;
  reply: FastifyReply;
  /** Reads a path parameter, or "" if the path has none of that name. For code that serves several routes. */
  param(name: string): string;
  /** The route's limit, if it takes a grant. */
  limit: GuestLimit | undefined;
}

type PathParams<Key extends RouteKey> = Record<ParamOf<Key>, string>;

/**
 * Handles one route, given the guard's result, the path parameters by name, and the parsed body and query.
 * A route whose result is `done` answers with that, whatever its handler returns.
 */
type Handler<Key extends RouteKey, Caller> = (
  call: Call & Caller & PathParams<Key> & { body: ParsedOf<Key, "body">; query: ParsedOf<Key, "query"> },
) => Promise<typeof DONE extends ResultOf<Key> ? unknown : ResultOf<Key>>;

export interface Route extends RouteSpec {
  method: Method;
  path: string;
  /** Who may call it: `anyone`, `grant`, `account` or a role. */
  access: string;
  run(call: Call): Promise<unknown>;
}

export function guardedBy<Caller>(access: string, guard: (call: Call) => Promise<Caller> | Caller) {
  return <Key extends RouteKey>(key: Key, handle: NoInfer<Handler<Key, Caller>>): Route => {
    const spec: RouteSpec = ROUTES[key];
    const [method, path] = key.split(" ") as [Method, string];
    const paramNames = path.match(/(?<=:)\w+/g) ?? [];
    async function run(call: Call) {
      const caller = await guard(call);
      const { body = {}, query } = call.request;
      const params = Object.fromEntries(paramNames.map((name) => [name, call.param(name)]));
      const result = await handle(
        Object.assign(call, caller, params as PathParams<Key>, {
          body: (spec.body && parseInput(spec.body, body)) as ParsedOf<Key, "body">,
          query: (spec.query && parseInput(spec.query, query)) as ParsedOf<Key, "query">,
        }),
      );
      return spec.result === done ? DONE : result;
    }
    return { ...spec, method, path, access, run };
  };
}

export const publicRoute = guardedBy("anyone", () => ({}));

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
}

export const DONE = { ok: true } as const;
