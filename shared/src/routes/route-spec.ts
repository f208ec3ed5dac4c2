import type * as z from "zod";

export type Method = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE";

/** The limits that a guest's requests count against. The server sets their sizes. */
export type GuestLimit = "reads" | "writes" | "progress" | "media" | "downloads";

export interface RouteSpec {
  summary: string;
  /** The route's name in OpenAPI, which is that of its function in the typed client. */
  operationId?: string;
  /** Required of every route that takes a grant. */
  limit?: GuestLimit;
  body?: z.ZodType;
  /** The body is a file, which the handler reads. These types describe it, but any is accepted. */
  fileTypes?: string[];
  /** The body is bytes that the server parses by their content type. */
  hasRawBody?: true;
  query?: z.ZodType;
  /** Left out by a route that answers with a file or a stream. */
  result?: z.ZodType;
}

/** Each key is a method and a path below the API prefix. */
export type RouteTable = Record<`${Method} /${string}`, RouteSpec>;
