import { addTo } from "../basics/collections";
import { compareText } from "../text/strings";
import { extensionOf, fileNameOf, folderOf, isInside, isNotePath, pathKey, resolveRelative, stemOf } from "./paths";

export interface Resolver {
  /** The file that Obsidian opens for a link written in the note `from`. Aliases do not resolve. */
  resolve(target: string, from: string): string | undefined;
  /** Every file that the target could mean. */
  candidates(target: string): string[];
  /** Whether a target means the same file, or none, from every note. Nearly all do. */
  meansOne: (target: string) => boolean;
  /** The shortest target that means this file from anywhere. */
  targetFor(path: string): string;
}

export function createResolver(paths: Iterable<string>): Resolver {
  const byName = new Map<string, string[]>();
  for (const path of paths) addTo(byName, pathKey(fileNameOf(path)), path);
  for (const group of byName.values())
    if (group.length > 1) group.sort((a, b) => a.length - b.length || compareText(a, b));

  /** Targets that were found to mean the same file from anywhere. */
  const unambiguous = new Map<string, string>();

  function named(key: string): { files: string[]; key: string } {
    const [notes, exact] = [byName.get(`${fileNameOf(key)}.md`), byName.get(fileNameOf(key))];
    // `quay.png` means the picture, even if a note is called so too.
    return notes && !(exact && extensionOf(key)) ? { files: notes, key: `${key}.md` } : { files: exact ?? [], key };
  }

  function candidates(target: string): string[] {
    const { files, key } = named(pathKey(target));
    return key.includes("/") ? files.filter((path) => `/${pathKey(path)}`.endsWith(`/${key}`)) : files;
  }

  return {
    candidates,
    meansOne: (target) => unambiguous.has(target) || (!/^$|\//.test(target) && candidates(target).length < 2),
    resolve(target, from) {
      if (target === "") return from;
      const known = unambiguous.get(target);
      if (known) return known;
      const { files, key } = named(pathKey(target));
      if (files.length < 2 && !key.includes("/")) {
        if (files[0]) unambiguous.set(target, files[0]);
        return files[0];
      }

      const at = (wanted: string | null): string | undefined => {
        const found = files.filter((path) => pathKey(path) === wanted);
        return found.find((path) => path.startsWith(target)) ?? found[0];
      };
      const beside = at(resolveRelative(pathKey(folderOf(from)), key));
      if (/^\.\.?\//.test(key)) return beside;
      if (key.startsWith("/")) return at(key.slice(1));
      const rest = candidates(target);
      return at(key) ?? beside ?? rest.find((path) => isInside(path, folderOf(from))) ?? rest[0];
    },
    targetFor(path) {
      const shortest = candidates(fileNameOf(path)).some((other) => other !== path) ? path : fileNameOf(path);
      const isAlsoFile = extensionOf(stemOf(path)) !== "" && byName.has(pathKey(stemOf(path)));
      return isNotePath(shortest) && !isAlsoFile ? shortest.slice(0, -3) : shortest;
    },
  };
}
