import { toBytes } from "../text/bytes";
import { ancestorsOf, checkPath } from "./paths";
import { checkExpected, isListed, type Storage } from "./storage";

/** Files held in memory. Over a `base` it reads through and writes nothing back, which is all that a dry run is. */
export function memoryStorage(initial: Record<string, string | Uint8Array> = {}, base?: Storage): Storage {
  /** Null marks what was removed. */
  const entries = new Map<string, Uint8Array | "folder" | null>();

  function put(path: string, entry: Uint8Array | "folder"): void {
    for (const folder of ancestorsOf(checkPath(path))) entries.set(folder, "folder");
    entries.set(path, entry);
  }
  for (const [path, content] of Object.entries(initial)) put(path, toBytes(content));

  const storage: Storage = {
    async list(folder, skip) {
      checkPath(folder);
      const below = (await base?.list(folder, skip))?.filter(({ path }) => !entries.has(path)) ?? [];
      const own = [...entries].filter(([path, entry]) => entry && entry !== "folder" && isListed(path, folder, skip));
      return [...below, ...own.map(([path]) => ({ path }))];
    },
    async kind(path) {
      const entry = entries.get(checkPath(path));
      if (entry === undefined) return (await base?.kind(path)) ?? null;
      return entry && (entry === "folder" ? "folder" : "file");
    },
    async read(path) {
      const entry = entries.get(checkPath(path));
      if (entry === undefined) return (await base?.read(path)) ?? null;
      return entry === "folder" ? null : entry;
    },
    size: async (path) => (entries.has(path) ? undefined : base?.size?.(path)),
    async write(path, content, expected) {
      if (expected !== undefined) checkExpected(path, await storage.read(path), expected);
      put(path, toBytes(content));
    },
    async remove(path) {
      if ((await storage.kind(path)) === "folder") {
        const holdsOwn = [...entries].some(([inner, entry]) => entry && inner.startsWith(`${path}/`));
        if (holdsOwn || (await storage.list(path)).length > 0) return;
      }
      entries.set(path, null);
    },
    async makeFolder(path) {
      put(path, "folder");
    },
  };
  return storage;
}
