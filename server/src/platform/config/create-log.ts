import { type DestinationStream, type Logger, pino } from "pino";
import type { Settings } from "./settings.ts";

export function createLog({ logLevel }: Pick<Settings, "logLevel">, to?: DestinationStream): Logger {
  return pino({ level: logLevel, base: null }, to ?? process.stderr);
}
