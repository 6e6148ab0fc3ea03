// An archive, for hosts that take a dropped file.
import { unzipSync, Zip, ZipDeflate, ZipPassThrough } from "fflate";
import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Host } from "../../commands/host";
import { extensionOf, isInside } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import { SITE_MANIFEST } from "../../vault/vault";
import type { Files } from "./checked-site";

const COMPRESSED_ALREADY = /^(png|jpe?g|gif|webp|avif|woff2)$/;
/** One date for all files, so that an unchanged site gives an unchanged archive. */
const DATE = new Date(2000, 0, 1);
/** The format counts its files in two bytes. */
const MOST_FILES = 0xffff;

export async function zipOf(files: Files, pace: Pace): Promise<Uint8Array> {
  if (files.size > MOST_FILES) throw new UserError("The site has too many files for a zip. Deploy it to a git host.");
  const parts: BlobPart[] = [];
  const zip = new Zip((error, part) => {
    if (error) throw error;
    parts.push(part);
  });
  for (const [path, bytes] of files) {
    await pace();
    const entry = COMPRESSED_ALREADY.test(extensionOf(path)) ? new ZipPassThrough(path) : new ZipDeflate(path);
    entry.mtime = DATE;
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return new Uint8Array(await new Blob(parts).arrayBuffer());
}

function holdsSite(archive: Uint8Array): boolean {
  try {
    return SITE_MANIFEST in unzipSync(archive, { filter: ({ name }) => name === SITE_MANIFEST });
  } catch {
    return false;
  }
}

export interface ZipFile {
  storage: Storage;
  name: string;
  location: string;
}

/** Refuses a place inside the site, and a file that is anything but an earlier archive of a site. */
export async function openZipFile(host: Host, path: string, siteLocation: string): Promise<ZipFile> {
  const [, folder = "", name = path] = /^(.*[\\/])(.*)$/.exec(path) ?? [];
  const { storage, location: folderLocation } = host.folder(folder);
  const location = [folderLocation.replace(/[\\/]$/, ""), name].filter(Boolean).join("/");
  if (isInside(location.replaceAll("\\", "/"), siteLocation.replaceAll("\\", "/")))
    throw new UserError(`${location} would lie inside the site. Choose another place for it.`);
  const existing = await storage.read(name);
  if (existing && !holdsSite(existing))
    throw new UserError(
      `${location} exists and is not an archive of a site, so it was left as it is. Move or rename it.`,
    );
  return { storage, name, location };
}
