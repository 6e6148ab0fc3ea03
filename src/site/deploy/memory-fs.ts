// The file system that isomorphic-git works in. It lasts for one deploy, so no copy of withdrawn text stays behind.
import type { PromiseFsClient } from "isomorphic-git";
import { toBytes } from "../../text/bytes";

export interface MemoryFs {
  fs: PromiseFsClient;
  write: (path: string, content: string) => void;
}

const missing = (path: string): Promise<never> => Promise.reject(Object.assign(new Error(path), { code: "ENOENT" }));

export function memoryFs(): MemoryFs {
  const files = new Map<string, Uint8Array>();
  const folders = new Map<string, Set<string>>();

  function write(path: string, content: string | Uint8Array): void {
    files.set(path, toBytes(content));
    const parts = path.split("/");
    for (const [depth, name] of parts.entries()) {
      const folder = parts.slice(0, depth).join("/");
      folders.set(folder, (folders.get(folder) ?? new Set<string>()).add(name));
    }
  }

  async function stat(path: string): Promise<object> {
    if (!files.has(path) && !folders.has(path)) return missing(path);
    return { isFile: () => files.has(path), isDirectory: () => folders.has(path), isSymbolicLink: () => false };
  }

  const promises = {
    async readFile(path: string, options?: string | { encoding?: string }): Promise<string | Uint8Array> {
      const bytes = files.get(path) ?? (await missing(path));
      return (typeof options === "string" ? options : options?.encoding) ? new TextDecoder().decode(bytes) : bytes;
    },
    writeFile: async (path: string, content: string | Uint8Array) => write(path, content),
    unlink: async (path: string) => void files.delete(path),
    readdir: async (path: string) => [...(folders.get(path) ?? (await missing(path)))],
    mkdir: async () => undefined,
    rmdir: async () => undefined,
    stat,
    lstat: stat,
    readlink: missing,
    symlink: missing,
  };
  return { fs: { promises }, write };
}
