type SystemError = NodeJS.ErrnoException & { address?: string; port?: number };

const PATH_FAULTS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "it is read-only",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file is in the way",
  ENOENT: "it does not exist",
  ENOSPC: "the disk is full",
};

/** Describes an error in one line, for the terminal. */
export function explainError(thrown: unknown): string {
  const { code = "", path, address, port, syscall, message } = thrown as SystemError;
  if (code === "EADDRINUSE") {
    return `Port ${port} is in use. Stop what is using it, or choose another with --port.`;
  }
  if (syscall === "listen") {
    return `Cannot listen on ${address}, port ${port} (${code}). Check --host and --port.`;
  }
  if (path && code in PATH_FAULTS) {
    return `Cannot use ${path}: ${PATH_FAULTS[code]}.`;
  }
  if (code.startsWith("SQLITE_")) {
    return `Cannot use the database in the data folder: ${message}.`;
  }
  return String(message || code || thrown).split("\n")[0] ?? "";
}
