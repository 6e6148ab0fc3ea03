import { UserError } from "../basics/errors";
import { toBytes } from "../text/bytes";

export function folderOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

export function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The file name without its extension. */
export function stemOf(path: string): string {
  return fileNameOf(path).replace(/\.[^.]+$/, "");
}

export function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1]?.toLowerCase() ?? "";
}

export function isNotePath(path: string): boolean {
  return /\.md$/i.test(path);
}

export function isImagePath(path: string): boolean {
  return /\.(png|jpe?g|gif|webp|svg|avif|bmp)$/i.test(path);
}

export function joinPath(...parts: string[]): string {
  return parts.filter(Boolean).join("/");
}

/** A path as macOS and Windows compare it. */
export function pathKey(path: string): string {
  return (/[^ -~]/.test(path) ? path.normalize("NFC") : path).toLowerCase();
}

export function isInside(path: string, folder: string): boolean {
  return folder === "" || pathKey(path).startsWith(`${pathKey(folder)}/`);
}

/** "a/b/c.md" gives "a" and "a/b". */
export function ancestorsOf(path: string): string[] {
  const folder = folderOf(path);
  return folder ? [...ancestorsOf(folder), folder] : [];
}

/** Follows `.` and `..` from a folder. Null if that leaves the vault. */
export function resolveRelative(folder: string, relative: string): string | null {
  const parts = folder ? folder.split("/") : [];
  for (const part of relative.split("/")) {
    if (part === ".." && parts.pop() === undefined) return null;
    if (part !== ".." && part !== "." && part !== "") parts.push(part);
  }
  return parts.join("/");
}

export function staysInside(path: string): boolean {
  return !/^[\\/]|^[a-z]:|(^|[\\/])\.\.?([\\/]|$)/i.test(path) && !path.includes("\0");
}

/** Every storage adapter passes its paths through here, so no name or setting can reach outside its root. */
export function checkPath(path: string): string {
  if (!staysInside(path))
    throw new UserError(`"${path}" points outside the vault. Use a path inside it, without "..".`);
  return path;
}

// Leaves room under the usual limit of 255 for a counter and an extension.
const MAX_NAME_BYTES = 200;

/** A name that every system accepts as a file name and that Obsidian can link to. */
export function safeFileName(name: string): string {
  const letters = [
    ...name
      .normalize("NFC")
      .replace(/\s*:\s+/g, " - ")
      .replace(/["?*]/g, "")
      .replace(/[\\/<>:|#^[\]\p{Cc}]|%%+/gu, " ")
      .replace(/\s+/g, " ")
      .replace(/^[.\s]+/, ""),
  ].slice(0, MAX_NAME_BYTES);
  while (toBytes(letters.join("")).length > MAX_NAME_BYTES) letters.pop();
  const safe = letters.join("").replace(/[.\s]+$/, "") || "Unnamed";
  return safe.replace(/^(con|prn|aux|nul|com\d|lpt\d)(?=\.|$)/i, "$1_");
}
