/** Returns undefined if the file or folder is not there, and passes every other failure on. */
export function ignoreNotFound<Result>(work: Promise<Result>): Promise<Result | undefined> {
  return work.catch((error) => (error.code === "ENOENT" ? undefined : Promise.reject(error)));
}
