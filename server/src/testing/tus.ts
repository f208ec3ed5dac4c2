/** tus by hand, for tests that stop half way. */
export function tusAs(person, call = person.call) {
  const version = { "tus-resumable": "1.0.0" };
  return {
    async create(videoId, length) {
      const metadata = { "upload-metadata": `videoId ${btoa(videoId)}`, "upload-length": String(length) };
      const answer = await call("POST", "/uploads", undefined, { ...version, ...metadata });
      return { ...answer, path: answer.headers.get("location")?.replace(/^.*\/api\/v1/, "") };
    },
    patch: (path, offset, bytes) =>
      call("PATCH", path, bytes, {
        ...version,
        "content-type": "application/offset+octet-stream",
        "upload-offset": String(offset),
      }),
    offsetOf: async (path) =>
      Number((await call("HEAD", path, undefined, version)).headers.get("upload-offset")),
  };
}
