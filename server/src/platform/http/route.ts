// A route can only be made through a guard, so none is open by accident.
import { parseInput } from "@reelpass/shared/fields";
import type { FastifyReply, FastifyRequest } from "fastify";
import type * as z from "zod";

export interface Call {
  request: FastifyRequest;
  reply: FastifyReply;
  param(name: string): string;
}

interface RouteSpec<Caller, Body, Query, Result> {
  method: "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** Below the API prefix. */
  path: string;
  summary: string;
  body?: z.ZodType<Body>;
  /** The body is a file, left for `readFileBody`. These types describe it, but any is accepted. */
  fileTypes?: string[];
  query?: z.ZodType<Query>;
  /** Left out by a route that answers with a file or a stream. */
  result?: z.ZodType<Result>;
  handle(call: Call & Caller & { body: Body; query: Query }): Promise<NoInfer<Result>>;
}

export interface Route extends Omit<RouteSpec<unknown, unknown, unknown, unknown>, "handle"> {
  /** Who may call it: `anyone`, `grant`, `account` or a role. */
  access: string;
  run(call: Call): Promise<unknown>;
}

export function guardedBy<Caller>(access: string, guard: (call: Call) => Promise<Caller> | Caller) {
  return <Body = undefined, Query = undefined, Result = unknown>({
    handle,
    ...spec
  }: RouteSpec<Caller, Body, Query, Result>): Route => ({
    ...spec,
    access,
    async run(call) {
      const caller = await guard(call);
      const { body = {}, query } = call.request;
      return handle(
        Object.assign(call, caller, {
          body: (spec.body && parseInput(spec.body, body)) as Body,
          query: (spec.query && parseInput(spec.query, query)) as Query,
        }),
      );
    },
  });
}

export const publicRoute = guardedBy("anyone", () => ({}));

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? "")?.[1];
}

export const DONE = { ok: true } as const;
