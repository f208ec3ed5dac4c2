// Types that check a call's method, path and body against the table, and give its result. A path is matched as it is
// written, such as `/videos/${id}`, so one that is kept in a variable needs `as const`.

import { type RequestOptions, request } from "../http-client.ts";
import type { Method } from "./route-spec.ts";
import type { InputOf, ResultOf, ROUTES, RouteKey } from "./table.ts";

/** What a segment of a route's path accepts. */
type Accepted<Segment> = Segment extends `:${string}` ? string : Segment;

/** Compares two paths one segment at a time. */
type Fits<Given, Pattern> = Given extends `${infer First}/${infer Rest}`
  ? Pattern extends `${infer Expected}/${infer Others}`
    ? First extends Accepted<Expected>
      ? Fits<Rest, Others>
      : false
    : false
  : Pattern extends `${string}/${string}`
    ? false
    : Given extends Accepted<Pattern>
      ? true
      : false;

type NamesIn<Search> = Search extends `${infer Pair}&${infer Rest}`
  ? NamesIn<Pair> | NamesIn<Rest>
  : Search extends `${infer Name}=${string}`
    ? Name
    : Search;

type KeyMatching<Given, Names, Key extends RouteKey = RouteKey> = Key extends unknown
  ? Fits<Given, Key> extends true
    ? [Names] extends [keyof InputOf<Key, "query">]
      ? Key
      : never
    : never
  : never;

/** The route that a call reaches, or `never`. */
type KeyAt<M extends Method, Path extends string> = Path extends `${infer Plain}?${infer Search}`
  ? KeyMatching<`${M} ${Plain}`, NamesIn<Search>>
  : KeyMatching<`${M} ${Path}`, never>;

/** `Path`, if it leads to a route from `Prefix`. */
export type KnownPath<
  M extends Method,
  Path extends string,
  Prefix extends string = "",
> = Path extends unknown
  ? [KeyAt<M, `${Prefix}${Path}`>] extends [never]
    ? "a path in the table of routes"
    : Path
  : never;

export type ResultAt<M extends Method, Path extends string> = ResultOf<KeyAt<M, Path>>;

type BodyOf<Key extends RouteKey> = Key extends unknown
  ? (typeof ROUTES)[Key] extends { fileTypes: unknown } | { hasRawBody: true }
    ? Blob | undefined
    : InputOf<Key, "body">
  : never;

export type BodyAt<M extends Method, Path extends string> = BodyOf<KeyAt<M, Path>>;

type OtherOptions = Omit<RequestOptions, "body">;

type Options<Body> = undefined extends Body
  ? [options?: OtherOptions & { body?: Body }]
  : [options: OtherOptions & { body: Body }];

/** A call that takes options. With `Raw`, it gives that in place of the route's result. */
export type RouteRequest<Raw = never> = <M extends Method, Path extends string>(
  method: M,
  path: KnownPath<M, Path>,
  ...options: Options<BodyAt<M, Path>>
) => Promise<[Raw] extends [never] ? ResultAt<M, Path> : Raw>;

type BodyAnd<Body, Rest extends unknown[]> = undefined extends Body
  ? [body?: Body, ...Rest]
  : [body: Body, ...Rest];

/** A call that takes the body itself, and then `Rest`. Its paths are below `Prefix`. */
export type RouteCall<Prefix extends string = "", Rest extends unknown[] = []> = <
  M extends Method,
  Path extends string,
>(
  method: M,
  path: KnownPath<M, Path, Prefix>,
  ...rest: BodyAnd<BodyAt<M, `${Prefix}${Path}`>, Rest>
) => Promise<ResultAt<M, `${Prefix}${Path}`>>;

/** Calls a route of the server at `serverUrl`. */
export const requestRoute: <M extends Method, Path extends string>(
  serverUrl: string,
  method: M,
  path: KnownPath<M, Path>,
  ...options: Options<BodyAt<M, Path>>
) => Promise<ResultAt<M, Path>> = request;
