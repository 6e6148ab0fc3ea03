// Tells the files that an export made from whatever else lies among them, in a folder or on a git branch.
import { isRecord } from "../../basics/collections";
import { listed } from "../../text/phrasing";
import { compareText } from "../../text/strings";
import { fileNameOf, joinPath } from "../../vault/paths";
import { readJson, type Storage } from "../../vault/storage";
import { SITE_MANIFEST } from "../../vault/vault";

/** The file in which a host keeps the site's own domain name. */
export const DOMAIN_FILE = "CNAME";
/** An empty file, without which GitHub Pages would run the site through a generator of its own. */
export const NO_JEKYLL = ".nojekyll";

/** Windows leaves these in any folder that it has shown. */
const FOLDER_SETTINGS = /^(thumbs\.db|desktop\.ini)$/i;
const MOST_NAMED = 5;

export interface Contents {
  /** The files of the players' site, with its manifests. */
  own: string[];
  /** What no export for players made, such as a page left by a merge or a sync's copy of one. */
  strays: string[];
}

export async function sortContents(storage: Storage, paths: readonly string[]): Promise<Contents> {
  // In a vault with several campaigns, each has a subfolder with a manifest of its own.
  const subfolders = paths.map((path) => path.split("/")).flatMap(([top, name]) => (name === SITE_MANIFEST ? top : []));
  const listedFiles = new Set<string>();
  for (const folder of ["", ...subfolders] as string[]) {
    const manifest = await readJson(storage, joinPath(folder, SITE_MANIFEST));
    if (!isRecord(manifest) || manifest.audience !== "players" || !isRecord(manifest.files)) break;
    for (const address of [SITE_MANIFEST, ...Object.keys(manifest.files)]) listedFiles.add(joinPath(folder, address));
  }
  const isHarmless = (path: string): boolean =>
    path === DOMAIN_FILE || path === NO_JEKYLL || FOLDER_SETTINGS.test(fileNameOf(path));
  const sorted = [...paths].sort(compareText);
  return {
    own: sorted.filter((path) => listedFiles.has(path)),
    strays: sorted.filter((path) => !listedFiles.has(path) && !isHarmless(path)),
  };
}

export async function folderContents(storage: Storage): Promise<Contents> {
  const paths = (await storage.list("")).map(({ path }) => path);
  return sortContents(storage, paths);
}

export function nameStrays(strays: readonly string[]): string {
  const more = strays.length - MOST_NAMED;
  return listed(more > 0 ? [...strays.slice(0, MOST_NAMED), `${more} more`] : strays);
}

export function describeStrays(location: string, strays: readonly string[]): string {
  const them = strays.length > 1 ? "them" : "it";
  return `${location} holds ${nameStrays(strays)}, which this export did not make or check. A copy left by a sync or a merge may show what is now secret. Delete ${them}, or move ${them} out of the folder, before you publish.`;
}
