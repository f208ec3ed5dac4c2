import type { FileStore } from "@reelpass/client/platform.ts";

// The extension keeps videos in its origin's private file system.

async function handleOf(path: string, create: boolean): Promise<FileSystemFileHandle> {
  const [name = "", folderName] = path.split("/").toReversed();
  const root = await navigator.storage.getDirectory();
  const folder = folderName ? await root.getDirectoryHandle(folderName, { create }) : root;
  return folder.getFileHandle(name, { create });
}

export async function createPrivateFile(name: string): Promise<FileSystemWritableFileStream> {
  return (await handleOf(name, true)).createWritable();
}

export const privateFiles: FileStore = {
  find: (name) =>
    handleOf(name, false).then(
      (handle) => handle.getFile(),
      (error: Error) => (error.name === "NotFoundError" ? undefined : Promise.reject(error)),
    ),
  create: createPrivateFile,
  async list() {
    const names = [];
    for await (const name of (await navigator.storage.getDirectory()).keys()) {
      names.push(name);
    }
    return names;
  },
  remove: async (name) => (await navigator.storage.getDirectory()).removeEntry(name, { recursive: true }),
};
