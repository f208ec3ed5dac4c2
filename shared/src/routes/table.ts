// Every route of the HTTP API. Only the server imports the values: clients import types, so no page loads zod for it.

import type * as z from "zod";
import { ACCOUNT_ROUTES } from "./accounts.ts";
import { ATTACHMENT_ROUTES } from "./attachments.ts";
import { COMMENT_ROUTES } from "./comments.ts";
import { DELIVERY_ROUTES } from "./delivery.ts";
import { DOCTOR_ROUTES } from "./doctor.ts";
import { LIBRARY_ROUTES } from "./library.ts";
import { LINK_POLICY_ROUTES } from "./link-policy.ts";
import { NOTIFICATION_ROUTES } from "./notifications.ts";
import { OFFLINE_ROUTES } from "./offline.ts";
import { PLAYBACK_ROUTES } from "./playback.ts";
import { RECEIVED_ROUTES } from "./received.ts";
import { ROUND_ROUTES } from "./rounds.ts";
import { SHARING_ROUTES } from "./sharing.ts";
import { TEAM_ROUTES } from "./teams.ts";

export const ROUTES = {
  ...ACCOUNT_ROUTES,
  ...TEAM_ROUTES,
  ...LIBRARY_ROUTES,
  ...LINK_POLICY_ROUTES,
  ...SHARING_ROUTES,
  ...PLAYBACK_ROUTES,
  ...DELIVERY_ROUTES,
  ...OFFLINE_ROUTES,
  ...COMMENT_ROUTES,
  ...ATTACHMENT_ROUTES,
  ...RECEIVED_ROUTES,
  ...ROUND_ROUTES,
  ...NOTIFICATION_ROUTES,
  ...DOCTOR_ROUTES,
};

export type RouteKey = keyof typeof ROUTES;

type SchemaOf<Key extends RouteKey, Part extends string> = Key extends unknown
  ? (typeof ROUTES)[Key] extends Record<Part, infer Schema>
    ? Schema
    : z.ZodUndefined
  : never;

/** A route's body or query as the caller sends it. */
export type InputOf<Key extends RouteKey, Part extends "body" | "query"> = z.input<SchemaOf<Key, Part>>;

/** A route's body or query as its handler receives it. */
export type ParsedOf<Key extends RouteKey, Part extends "body" | "query"> = z.output<SchemaOf<Key, Part>>;

export type ResultOf<Key extends RouteKey> =
  SchemaOf<Key, "result"> extends z.ZodUndefined ? unknown : z.output<SchemaOf<Key, "result">>;

/** The names of the parameters in a route's path. */
export type ParamOf<Key extends string> = Key extends `${string}/:${infer Rest}`
  ? (Rest extends `${infer Name}/${string}` ? Name : Rest) | ParamOf<Rest>
  : never;
