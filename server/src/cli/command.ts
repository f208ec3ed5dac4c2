import { readSettings, SETTING_FLAGS, type Settings } from "../platform/config/settings.ts";

interface Flag {
  /** What the help calls its value. A flag without one is a switch. */
  value?: string;
  help: string;
}

export type FlagValues = Record<string, string | boolean | undefined>;

export interface Command {
  summary: string;
  /** The names of its arguments, all required. A last one that ends in "..." may be repeated. */
  arguments?: string[];
  flags: Record<string, Flag>;
  /** Loaded only when it is run, so that `share` does not pay for the server. */
  load(): Promise<{ run(positionals: string[], flags: FlagValues): Promise<void> }>;
}

/** The flags for the named settings, or for all of them. */
export function settingFlags(...keys: (keyof Settings)[]): Record<string, Flag> {
  return Object.fromEntries(
    SETTING_FLAGS.filter(({ key }) => keys.length === 0 || keys.some((wanted) => wanted === key)).map(
      ({ flag, schema }) => [flag, { value: "VALUE", help: schema.description ?? "" }],
    ),
  );
}

export function settingsFrom(flags: FlagValues): Settings {
  return readSettings(flags, process.env);
}
