import { mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { run } from "./clips.ts";

const LIST = `
import hashlib, json, sys, zipfile
with zipfile.ZipFile(sys.argv[1]) as zip:
    def digest(entry):
        hash = hashlib.sha256()
        with zip.open(entry) as file:
            for chunk in iter(lambda: file.read(1 << 20), b""):
                hash.update(chunk)
        return hash.hexdigest()
    print(json.dumps([[e.filename, e.file_size, digest(e)] for e in zip.infolist()]))
`;

/** Each entry's name, size and SHA-256, as Python reads them. Python checks their CRCs too. */
export async function readZipFile(path) {
  return JSON.parse((await run("python3", ["-c", LIST, path])).stdout);
}

/** Does the same for a response. Runs of zeros become holes, so that gigabytes of them need no disk. */
export async function readZip(response) {
  const folder = await mkdtemp(join(tmpdir(), "reelpass-zip-"));
  const path = join(folder, "read.zip");
  const file = await open(path, "w");
  const zeros = Buffer.alloc(1 << 20);
  try {
    let position = 0;
    for await (const chunk of response.body) {
      if (!zeros.subarray(0, chunk.length).equals(chunk)) {
        await file.write(chunk, 0, chunk.length, position);
      }
      position += chunk.length;
    }
    await file.truncate(position);
    return await readZipFile(path);
  } finally {
    await file.close();
    await rm(folder, { recursive: true });
  }
}
