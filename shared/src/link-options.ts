// The options of a link. Its record, the API's schemas, its SQL row, the audit log, the command line's flags and the
// CSV export all come from this table. The expiry and the password are not in it: neither is stored as it is given.

import * as z from "zod";
import { audienceField } from "./audience.ts";
import { switchField, textField } from "./fields.ts";
import { LIMITS } from "./limits.ts";

export const commentModeField = z.enum(["on", "readOnly", "off"], "must be on, readOnly or off");
export const versionModeField = z.enum(["latest", "all", "pinned"], "must be latest, all or pinned");

interface Option {
  field: z.ZodType;
  /** The default for a record that lacks the option. */
  absent: unknown;
  /** The description in OpenAPI and the command line's help. */
  help: string;
  /** Describes a value for the audit log. Another client's edit may hold anything, so no value is copied as it is. */
  describe(value: unknown): string;
  /** The flag for `reelpass share`. Without a `value` it is a boolean flag. */
  flag?: { name: string; value?: string };
  csvHeading?: string;
  /** Whether the option is a list, which its column stores as JSON. */
  isList?: true;
}

const aSwitch = (name: string, flag: string, help: string) => ({
  field: switchField,
  absent: false,
  help,
  describe: (value: unknown) => `${name} ${value ? "on" : "off"}`,
  flag: { name: flag },
});

const TABLE = {
  allowDownload: {
    ...aSwitch("downloads", "allow-download", "Let recipients download the file"),
    csvHeading: "Download",
  },
  downloadNeedsApproval: aSwitch(
    "approval before downloads",
    "download-needs-approval",
    "Where downloads are allowed, hold each version back until any one of the link's guests has approved it",
  ),
  allowUploads: aSwitch("uploads", "allow-uploads", "Let recipients send files to the team"),
  label: {
    field: textField(0, LIMITS.label).nullable(),
    absent: null,
    help: "A label that only the team sees",
    describe: () => "label",
    flag: { name: "label", value: "TEXT" },
  },
  comments: {
    field: commentModeField,
    absent: "on",
    help: "Whether recipients can write comments, only read them, or neither",
    describe: (value) => `comments ${commentModeField.safeParse(value).data ?? "changed"}`,
  },
  versions: {
    field: versionModeField,
    absent: "latest",
    help: "What the link shows: latest, all or pinned (latest)",
    describe: (value) => `shows ${versionModeField.safeParse(value).data ?? "other versions"}`,
    flag: { name: "versions", value: "MODE" },
  },
  preview: aSwitch(
    "preview",
    "preview",
    "Let chat apps show its title and poster. Never with a password or an audience",
  ),
  audience: {
    field: audienceField.nullable(),
    absent: null,
    help: "Only these addresses and @domains may open it, each with a mailed code",
    describe: (value) => (Array.isArray(value) ? `audience of ${value.length}` : "no audience"),
    flag: { name: "audience", value: "LIST" },
    isList: true,
  },
  watermark: aSwitch(
    "watermark",
    "watermark",
    "Lay each viewer's address over the picture, where there is an audience",
  ),
  earlierComments: aSwitch(
    "earlier comments",
    "earlier-comments",
    "On a new version, show recipients their earlier comments, a still of each, and what changed",
  ),
} satisfies Record<string, Option>;

export type LinkOptionName = keyof typeof TABLE;
export type LinkOptions = { [Name in LinkOptionName]: z.output<(typeof TABLE)[Name]["field"]> };

/** In SQL a switch is 0 or 1, and a list is JSON. */
type Stored<Value> = Value extends boolean ? number : Value extends unknown[] ? string : Value;
export type LinkOptionColumns = { [Name in LinkOptionName]: Stored<LinkOptions[Name]> };

export const LINK_OPTIONS = Object.entries<Option>(TABLE).map(([name, option]) => ({
  ...option,
  name: name as LinkOptionName,
}));

function mapOptions<Result>(read: (option: (typeof LINK_OPTIONS)[number]) => unknown): Result {
  const result: Record<string, unknown> = {};
  for (const option of LINK_OPTIONS) {
    result[option.name] = read(option);
  }
  return result as Result;
}

type Fields = { [Name in LinkOptionName]: (typeof TABLE)[Name]["field"] };

export const linkOptions = z.object(mapOptions<Fields>(({ field, help }) => field.describe(help)));

/** A record's options, with those that it lacks filled in. */
export const optionsOf = (record: Partial<LinkOptions>) =>
  mapOptions<LinkOptions>(({ name, absent }) => record[name] ?? absent);

export function toOptionColumns(record: Partial<LinkOptions>): LinkOptionColumns {
  return mapOptions(({ name, absent, isList }) => {
    const value = record[name] ?? absent;
    return typeof value === "boolean" ? Number(value) : isList && value ? JSON.stringify(value) : value;
  });
}

export function fromOptionColumns(row: LinkOptionColumns): LinkOptions {
  return mapOptions(({ name, absent, isList }) =>
    typeof absent === "boolean" ? row[name] === 1 : isList ? JSON.parse(String(row[name])) : row[name],
  );
}
