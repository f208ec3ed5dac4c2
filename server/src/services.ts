import type { Logger } from "pino";
import type { Limiters } from "./access/limiters.ts";
import type { Database } from "./db/database.ts";
import type { MediaStore } from "./media/store.ts";
import type { Uploads } from "./media/uploads.ts";
import type { Hasher } from "./passwords/hasher.ts";
import type { ServerKeys } from "./passwords/server-keys.ts";
import type { Settings } from "./settings.ts";
import type { Rooms } from "./sync/rooms.ts";

/** The parts that every feature is given. `start-server.ts` wires them together. */
export interface Core {
  settings: Settings;
  now(): number;
  /** With no trailing slash. A function, because port 0 is known only once the server listens. */
  publicUrl(): string;
  log: Logger;
  database: Database;
  keys: ServerKeys;
  hasher: Hasher;
  limiters: Limiters;
  media: MediaStore;
}

export interface Services extends Core {
  rooms: Rooms;
  uploads: Uploads;
}
