// Runs a program that reads a user's image or PDF, with limits on its processor time and memory.

import { execFile } from "node:child_process";
import { setPriority } from "node:os";
import { MINUTE } from "@reelpass/shared/time";
import { RefusedFileError } from "../catalog/file-errors.ts";
import { endWithParent } from "../ffmpeg/end-with-parent.ts";
import { withLimits } from "../ffmpeg/memory-cap.ts";

/** Processor time is the real limit, since a busy server does not use it up. This one ends a program that hangs. */
const LONGEST_RUN = 5 * MINUTE;
const MAX_OUTPUT_BYTES = 32_000_000;
/** A crash must repeat this often before the file is blamed. */
const MAX_CRASHES = 3;
const CRASH_SIGNALS = ["SIGSEGV", "SIGABRT", "SIGBUS", "SIGILL", "SIGFPE", "SIGTRAP"];
const SECRET_VARIABLE = /^(REELPASS_|AWS_|PG)/;

export interface Limits {
  seconds: number;
  bytes: number;
}

export interface RunContext {
  signal: AbortSignal;
  niceness: number;
  /** How often the job has run, this time included. */
  attempts: number;
  /** A scratch folder, which is deleted afterwards. */
  folder: string;
}

export interface Exit {
  code: number;
  output: Buffer;
  lastLines: string;
}

export function tooDemanding({ seconds, bytes }: Limits): RefusedFileError {
  return new RefusedFileError(
    `The file is damaged or too complex: the server cannot draw it within ${seconds} seconds and ${bytes / 1e9} GB of memory.`,
  );
}

/** The error for an exit that says nothing about the file. */
export function serverFailure(program: string, { code, lastLines }: Exit): Error {
  return new Error(`${program} exited with ${code}. Its last lines:\n${lastLines}`);
}

/** Resolves when the program exits by itself, with any code. Throws a `RefusedFileError` if it passes a limit. */
export function runLimited(
  program: string,
  args: string[],
  limits: Limits,
  { signal, niceness, attempts, folder }: RunContext,
): Promise<Exit> {
  signal.throwIfAborted();
  const variables = Object.entries(process.env).filter(([name]) => !SECRET_VARIABLE.test(name));
  const options = {
    env: { ...Object.fromEntries(variables), TMPDIR: folder, LC_ALL: "C" },
    encoding: "buffer",
    maxBuffer: MAX_OUTPUT_BYTES,
    timeout: LONGEST_RUN,
    killSignal: "SIGKILL",
  } as const;
  return new Promise((resolve, reject) => {
    const child = execFile(...withLimits(program, args, limits), options, (error, output, messages) => {
      signal.removeEventListener("abort", stop);
      const lastLines = String(messages.subarray(-2000));
      const hasCrashed = error?.killed || CRASH_SIGNALS.includes(error?.signal ?? "");
      if (signal.aborted) {
        reject(signal.reason);
      } else if (!error || typeof error.code === "number") {
        resolve({ code: Number(error?.code ?? 0), output, lastLines });
      } else if (
        error.signal === "SIGXCPU" ||
        error.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER" ||
        (hasCrashed && attempts >= MAX_CRASHES)
      ) {
        reject(tooDemanding(limits));
      } else {
        reject(
          new Error(`${program} was ended by ${error.signal ?? error.code}. Its last lines:\n${lastLines}`),
        );
      }
    });
    const stop = () => child.kill("SIGKILL");
    signal.addEventListener("abort", stop);
    endWithParent(child);
    try {
      setPriority(child.pid ?? Number.NaN, niceness);
    } catch {
      // It has already ended, or never began, and the callback says which.
    }
  });
}
