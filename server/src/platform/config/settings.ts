import { resolve } from "node:path";
import { normaliseAddress } from "@reelpass/shared/fields";
import ipaddr from "ipaddr.js";
import * as z from "zod";
import { encodeCredentials } from "./encode-credentials.ts";
import { OperatorError } from "./operator-error.ts";

const SIZE_UNITS: Record<string, number> = { "": 1, kb: 1e3, mb: 1e6, gb: 1e9, tb: 1e12 };
const NAMED_RANGES = ["loopback", "linklocal", "uniquelocal"];

function wholeNumber(min: number, max = 1e9) {
  const rule = `must be a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, rule).transform(Number).pipe(z.number(rule).min(min, rule).max(max, rule));
}

export const size = z
  .string()
  .toLowerCase()
  .regex(/^\d+(\.\d+)?\s*([kmgt]b)?$/, "must be a size such as 500MB or 20GB")
  .transform((text) => Math.round(Number.parseFloat(text) * (SIZE_UNITS[text.replace(/[\d.\s]/g, "")] ?? 1)))
  .pipe(z.number().min(1, "must be at least one byte"));

const publicUrl = z
  .url({ protocol: /^https?$/, error: "must be an http or https address" })
  .regex(
    /^https?:\/\/[^/@?#]+(\/[\w.~-]*)*$/i,
    "must be an http or https address with a plain path and no query",
  )
  .transform((text) => new URL(text).href.replace(/\/+$/, ""));

const addresses = z
  .string()
  .transform((text) => text.split(",").map((part) => part.trim()))
  .refine(
    (parts) =>
      parts.every((part) => NAMED_RANGES.includes(part) || ipaddr.isValid(part) || ipaddr.isValidCIDR(part)),
    "must be IP addresses or ranges, separated by commas",
  );

const folder = z.string().transform((path) => resolve(path));

/** Each key is a flag (`--public-url`) and a variable (`REELPASS_PUBLIC_URL`). */
const SETTINGS = {
  port: wholeNumber(0, 65_535).prefault("4780").describe("Port to listen on (4780)"),
  host: z.string().default("127.0.0.1").describe("Address to listen on (127.0.0.1)"),
  data: folder.prefault("data").describe("Folder for the database and videos (./data)"),
  database: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must be a postgres:// address")
    .transform((url) => (URL.canParse(url) ? url : encodeCredentials(url)))
    .optional()
    .describe("A postgres:// address (SQLite in the data folder)"),
  media: z
    .union(
      [
        z.string().regex(/^s3:\/\/[a-z0-9][a-z0-9.-]+$/),
        z
          .string()
          .regex(/^(?!\w+:\/\/)/)
          .pipe(folder),
      ],
      "must be a folder or s3://bucket",
    )
    .optional()
    .describe("Folder or s3://bucket for videos (media in the data folder)"),
  s3Endpoint: z.url("must be an address").optional().describe("An S3-compatible server (Amazon's)"),
  s3Region: z.string().default("us-east-1").describe("The bucket's region (us-east-1)"),
  metricsPort: wholeNumber(0, 65_535).optional().describe("Port for Prometheus metrics (off)"),
  metricsHost: z.string().default("127.0.0.1").describe("Address for the metrics to listen on (127.0.0.1)"),
  publicUrl: publicUrl.optional().describe("The address that people use, with any sub-path"),
  trustProxy: addresses.optional().describe("Proxies whose X-Forwarded-For is believed"),
  maxVideoSize: size.prefault("20GB").describe("Largest video (20GB)"),
  teamQuota: size.prefault("500GB").describe("Storage for each team (500GB)"),
  streamCache: size
    .prefault("20GB")
    .describe("Storage for stream segments, which are made again when needed (20GB)"),
  ffmpeg: z.string().default("ffmpeg").describe("The ffmpeg program, for conversions (ffmpeg)"),
  jobs: wholeNumber(0, 256)
    .optional()
    .describe("Conversions at once (half the cores, at least 2). 0 leaves them all to reelpass worker"),
  addressLimit: wholeNumber(1).prefault("200").describe("Grant requests a minute from one address (200)"),
  tokenLimit: wholeNumber(1).prefault("120").describe("Grant requests a minute for one link (120)"),
  serverLimit: wholeNumber(1).prefault("600").describe("Grant requests a minute in all (600)"),
  wrongPasswordLimit: wholeNumber(1).prefault("10").describe("Wrong passwords a minute for one link (10)"),
  lockAfter: wholeNumber(1).prefault("5").describe("Wrong passwords in a row that lock a link (5)"),
  lockMinutes: wholeNumber(1).prefault("10").describe("How long a lock lasts (10)"),
  commentLimit: wholeNumber(1).prefault("30").describe("Comment writes a minute for one grant (30)"),
  mediaLimit: wholeNumber(1).prefault("6000").describe("Media requests a minute for one grant (6000)"),
  signInLimit: wholeNumber(1).prefault("60").describe("Sign-ins and joins a minute from one address (60)"),
  smtpUrl: z
    .string()
    .transform(encodeCredentials)
    .pipe(z.url({ protocol: /^smtps?$/, error: "must be like smtp://user:password@host:587, or smtps://" }))
    .optional()
    .describe("The mail server, as smtp://user:password@host:587 or smtps:// (no mail)"),
  mailFrom: z
    .string()
    .regex(
      /^([^<>\r\n]*<[^\s<>@]+@[^\s<>@]+>|[^\s<>@]+@[^\s<>@]+)$/,
      "must be like review@example.com, or Name <review@example.com>",
    )
    .optional()
    .describe("The sender of that mail"),
  oidcIssuer: z
    .url({ protocol: /^https?$/, error: "must be an https address" })
    .regex(/^(https:|http:\/\/(127\.0\.0\.1|localhost|\[::1\])(:\d+)?(\/|$))/, "must be an https address")
    .optional()
    .describe("The OpenID Connect provider for single sign-on (none)"),
  oidcClientId: z.string().optional().describe("This server's id there"),
  oidcClientSecret: z.string().optional().describe("And its secret"),
  oidcDomains: z
    .string()
    .regex(/^ *@?[^\s@,]+( *, *@?[^\s@,]+)* *$/, "must be domains, separated by commas")
    .transform((text) => text.split(",").map((domain) => normaliseAddress(domain.trim().replace(/^@?/, "@"))))
    .optional()
    .describe(
      "The only domains that may use it. Their people need no invite (any, with an account or invite)",
    ),
  oidcUnverifiedEmails: z
    .enum(["refuse", "trust"], "must be refuse or trust")
    .default("refuse")
    .describe("refuse or trust. Trust them only if users cannot choose their own address there (refuse)"),
  deviceIdleDays: wholeNumber(1, 3650)
    .optional()
    .describe("Sign a device out after so many days unused (never)"),
  teamCreation: z
    .enum(["allowed", "anyone"], "must be allowed or anyone")
    .optional()
    .describe("Who may create teams: those allowed by the operator, or anyone (allowed, on a new server)"),
  webhookAllow: addresses
    .optional()
    .describe("Addresses or ranges that webhooks may reach although they are not public"),
  logLevel: z
    .enum(["silent", "error", "warn", "info", "debug"], "must be silent, error, warn, info or debug")
    .default("info")
    .describe("silent, error, warn, info or debug (info)"),
};

export type Settings = { [Key in keyof typeof SETTINGS]: z.output<(typeof SETTINGS)[Key]> };

export const SETTING_FLAGS = Object.entries(SETTINGS).map(([key, schema]) => {
  const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  return { key, schema, flag, variable: `REELPASS_${flag.replaceAll("-", "_").toUpperCase()}` };
});

/** Ignores an empty variable, and the `REELPASS_PORT=tcp://…` that Kubernetes sets for a Service of that name. */
function readVariable(environment: NodeJS.ProcessEnv, name: string): string | undefined {
  const value = environment[name];
  return !value || (name.endsWith("_PORT") && /^(tcp|udp|sctp):\/\//.test(value)) ? undefined : value;
}

/** A flag beats its variable. */
export function readSettings(flags: Record<string, unknown>, environment: NodeJS.ProcessEnv): Settings {
  const entries = SETTING_FLAGS.map(({ key, schema, flag, variable }) => {
    const parsed = schema.safeParse(flags[flag] ?? readVariable(environment, variable));
    if (!parsed.success) {
      const name = flags[flag] === undefined ? variable : `--${flag}`;
      throw new OperatorError(`${name} ${parsed.error.issues[0]?.message}`);
    }
    return [key, parsed.data];
  });
  return Object.fromEntries(entries);
}
