// All that differs between the shells. Each one sets this before it does anything else.

import type { PasswordQuestion } from "@reelpass/shared/api";

export interface FileWriter {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** Commits the writes atomically, so a crash leaves no partial file. */
  close(): Promise<void>;
}

/** Stores videos until they are uploaded. A name starts with an attempt's id and a dot, and may include one folder. */
export interface FileStore {
  find(name: string): Promise<Blob | undefined>;
  create(name: string): Promise<FileWriter>;
  /** The files and folders at the top. */
  list(): Promise<string[]>;
  remove(name: string): Promise<void>;
}

/** A page's handle on the engine, which syncs and uploads in the extension's worker or in one web library tab. */
export interface EngineLink {
  /** Starts the engine if needed, and resolves once it is running. */
  wake(): Promise<void>;
  isRunning(): boolean;
  /** Whether the engine runs in this page. */
  isHere(): boolean;
  subscribe(listener: () => void): () => void;
}

/** A single sign-on that waits for the account's password. */
export interface PasswordStep extends PasswordQuestion {
  serverUrl: string;
  answer(fields: { password: string } | { clearPassword: true }): Promise<void>;
}

export interface Platform {
  files: FileStore;
  engine: EngineLink;
  /** Set where a shell can talk to only one server. */
  serverUrl?: string;
  /** Asks the user for access to the sites that a video is on. */
  requestAccess?(origins: string[]): Promise<boolean>;
  /** Takes the user to the server's sign-in provider, and signs the device in when they are back. */
  singleSignOn(request: { serverUrl: string; invite?: string }): Promise<PasswordStep | undefined>;
  /** Asks the user to allow notifications. Absent where there can be none. */
  allowNotifications?(): Promise<boolean>;
  /** Hands a link to the system's share sheet. */
  sendLink?(url: string): Promise<void>;
}

let current: Platform | undefined;

export function setPlatform(given: Platform): void {
  current = given;
}

export function platform(): Platform {
  if (!current) {
    throw new Error("The shell has not set its platform");
  }
  return current;
}

/** Scopes a storage name to the server's sub-path, since two servers can share an origin. */
export function scoped(name: string): string {
  const path = globalThis.document ? new URL(".", document.baseURI).pathname : "/";
  return path === "/" ? name : `${name} ${path}`;
}

/** Whether WebCrypto is available. Browsers withhold it from a page on plain HTTP. */
export const canEncrypt = () => globalThis.crypto.subtle !== undefined;
