// Makes the client's functions from keys of the table of routes. Each takes its path parameters and fields in one object.

import { request, send } from "@reelpass/shared/http-client";
import type { InputOf, ParamOf, ResultOf, RouteKey } from "@reelpass/shared/routes/table";

type Params<Key extends RouteKey> = Record<ParamOf<Key>, string>;
type Body<Key extends RouteKey> = InputOf<Key, "body">;
type Query<Key extends RouteKey> = { [Name in keyof InputOf<Key, "query">]: string | number | boolean };
type Flat<Input> = { [Name in keyof Input]: Input[Name] };
type Operation<Key extends RouteKey, Fields> = (input: Flat<Params<Key> & Fields>) => Promise<ResultOf<Key>>;

/** Fills in a route's path from `input`, and returns the fields that are left. */
function fill(key: RouteKey, input: object) {
  const [method = "", pattern = ""] = key.split(" ");
  const rest: Record<string, unknown> = { ...input };
  const path = pattern.replace(/:(\w+)/g, (_, name) => {
    const value = encodeURIComponent(String(rest[name]));
    delete rest[name];
    return value;
  });
  return { method, path, rest };
}

function toSearch(query: object = {}): string {
  const given = Object.entries(query).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `?${new URLSearchParams(given)}` : "";
}

export function operationsOn(serverUrl: string, deviceToken: string | undefined) {
  function call<Key extends RouteKey>(
    key: Key,
    params: Params<Key>,
    body?: Body<Key> | Blob,
    token = deviceToken,
    query?: Query<Key>,
  ) {
    const { method, path } = fill(key, params);
    return request<ResultOf<Key>>(serverUrl, method, path + toSearch(query), { token, body });
  }

  function download<Key extends RouteKey>(key: Key, params: Params<Key>) {
    return send(serverUrl, "GET", fill(key, params).path, { token: deviceToken });
  }

  return {
    call,
    get: <Key extends RouteKey>(key: Key, params: Params<Key>, query: Query<Key>, token = deviceToken) =>
      call(key, params, undefined, token, query),
    getText: async <Key extends RouteKey>(key: Key, params: Params<Key>) =>
      (await download(key, params)).text(),
    getFile: async <Key extends RouteKey>(key: Key, params: Params<Key>) =>
      (await download(key, params)).blob(),
    /** Makes a client function that sends no body. */
    plain:
      <Key extends RouteKey>(key: Key): Operation<Key, unknown> =>
      (input) =>
        call(key, input as Params<Key>),
    /** Makes a client function that sends every field but the path parameters as the body. */
    withBody:
      <Key extends RouteKey>(key: Key): Operation<Key, Body<Key>> =>
      (input) =>
        call(key, input as Params<Key>, fill(key, input).rest as Body<Key>),
  };
}
