// All that differs between the shells. Each one sets this before it does anything else.

import type { PasswordQuestion } from "@reelpass/shared/api";

export interface FileWriter {
  write(bytes: Uint8Array<ArrayBuffer>): Promise<void>;
  /** The file gets what was written only now, so a crash leaves no half of one. */
  close(): Promise<void>;
}

/** Where a video's bytes wait. A name starts with its attempt's id and a dot, and may have one folder in it. */
export interface FileStore {
  find(name: string): Promise<Blob | undefined>;
  create(name: string): Promise<FileWriter>;
  /** The files and folders at the top. */
  list(): Promise<string[]>;
  remove(name: string): Promise<void>;
}

/** The one place on the device that syncs and uploads: the extension's worker, or one of the web library's tabs. */
export interface EngineLink {
  /** Resolves once it is running. */
  wake(): Promise<void>;
  isRunning(): boolean;
  /** It runs in this very page. */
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

/** Two servers can share an origin, under different sub-paths. What they keep in the browser must not mix. */
export function scoped(name: string): string {
  const path = globalThis.document ? new URL(".", document.baseURI).pathname : "/";
  return path === "/" ? name : `${name} ${path}`;
}

/** Browsers keep their cryptography from a page on plain HTTP. */
export const canEncrypt = () => globalThis.crypto.subtle !== undefined;
