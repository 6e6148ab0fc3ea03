// The folder that a site is written to. Its manifest lists our files, which are the only ones that are ever removed.
import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import { digest } from "../../text/digest";
import { compareText } from "../../text/strings";
import { readJson, type Storage } from "../../vault/storage";
import { SITE_MANIFEST } from "../../vault/vault";
import { DOMAIN_FILE } from "./contents";

export interface Manifest {
  audience: "players" | "gm";
  /** A fingerprint of the files, or empty while they are being written. */
  revision: string;
  /** By address: how much a note's page shows, or nothing for any other file. */
  files: Record<string, string>;
}

export interface SiteFolder {
  storage: Storage;
  location: string;
  manifest: Manifest;
  /** The files that it holds now. */
  present: Set<string>;
}

/** Only files with such addresses are ever removed, even if someone has edited the manifest to list others. */
const SITE_ADDRESS = /^([^/]+\.html|feed\.xml|(assets|images|search|sealed)\/[^/]+)$/;
const SUBFOLDERS = ["images", "search", "sealed"];

async function readManifest(storage: Storage): Promise<Manifest | undefined> {
  const read = await readJson(storage, SITE_MANIFEST);
  return isRecord(read) && isRecord(read.files) ? (read as unknown as Manifest) : undefined;
}

/** Refuses a folder that is someone else's, or that holds the site of the other audience. */
export async function openFolder(
  storage: Storage,
  location: string,
  audience: Manifest["audience"],
): Promise<SiteFolder> {
  if ((await storage.kind("")) === "file") throw new UserError(`${location} is a file. Choose a folder for the site.`);
  const present = new Set((await storage.list("")).map(({ path }) => path));
  const manifest = await readManifest(storage);
  const foreign = [...present].filter((path) => path !== DOMAIN_FILE && path !== SITE_MANIFEST).sort()[0];
  if (!manifest && foreign) {
    const remedy = present.has(SITE_MANIFEST)
      ? `Its ${SITE_MANIFEST} is damaged: delete the site's files`
      : "Choose an empty folder";
    throw new UserError(
      `${location} holds ${foreign}, which is not known as part of a site. ${remedy}, and export again.`,
    );
  }
  if (manifest && manifest.audience !== audience) {
    const held = audience === "gm" ? "the players' site" : "the GM's copy";
    throw new UserError(`${location} holds ${held}, and the two never share a folder. Choose another.`);
  }
  return { storage, location, present, manifest: manifest ?? { audience, revision: "", files: {} } };
}

export interface Update {
  revision: string;
  files: Manifest["files"];
  /** What has to be written, in order. An image is read when its turn comes. */
  writes: Map<string, Uint8Array | (() => Promise<Uint8Array>)>;
}

/** An update that is being put together for a folder. */
export interface FolderPlan {
  folder: SiteFolder;
  update: Update;
}

export async function readExisting({ storage, present }: SiteFolder, address: string): Promise<Uint8Array | null> {
  return present.has(address) ? storage.read(address) : null;
}

/** The file is written only if the folder's copy differs. */
export async function planBytes({ folder, update }: FolderPlan, address: string, bytes: Uint8Array): Promise<void> {
  const existing = await readExisting(folder, address);
  update.files[address] = "";
  if (!existing || digest(existing) !== digest(bytes)) update.writes.set(address, bytes);
}

/** In the order in which they were made, the manifest and the files' times would tell which is whose. */
export function sortSealedFiles(update: Update): void {
  const rank = (address: string): string => (address.startsWith("sealed/") ? address : "");
  const inOrder = <T>(entries: [string, T][]): [string, T][] =>
    entries.sort(([a], [b]) => compareText(rank(a), rank(b)));
  update.files = Object.fromEntries(inOrder(Object.entries(update.files)));
  update.writes = new Map(inOrder([...update.writes]));
}

/**
 * Each file is replaced whole. New ones come first and removals last, so every link works at whatever moment the
 * export is killed. Returns how many files it removed.
 */
export async function updateFolder(
  folder: SiteFolder,
  { revision, files, writes }: Update,
  pace: Pace,
): Promise<number> {
  const { storage, location, manifest, present } = folder;
  const isOurs = (address: string): boolean => Object.hasOwn(manifest.files, address);
  const inTheWay = Object.keys(files).find((address) => present.has(address) && !isOurs(address));
  if (inTheWay)
    throw new UserError(`${location} holds a ${inTheWay} that the site would overwrite. Move or rename it.`);
  const stale = Object.keys(manifest.files).filter(
    (address) => !Object.hasOwn(files, address) && present.has(address) && SITE_ADDRESS.test(address),
  );
  const listsNoMore = Object.keys(manifest.files).length === Object.keys(files).length;
  if (writes.size + stale.length === 0 && manifest.revision === revision && listsNoMore) return 0;

  const save = (content: Partial<Manifest>): Promise<void> =>
    storage.write(SITE_MANIFEST, `${JSON.stringify({ audience: manifest.audience, ...content })}\n`);
  const added = [...writes.keys()].filter((address) => !present.has(address));
  await save({
    revision: "",
    files: { ...Object.fromEntries(added.map((address) => [address, ""])), ...manifest.files },
  });
  // The GM's copy must not slip into a repository.
  if (manifest.audience === "gm" && !(await storage.kind(".gitignore"))) await storage.write(".gitignore", "*\n");

  for (const address of new Set([...added, ...writes.keys()])) {
    await pace();
    const content = writes.get(address) ?? new Uint8Array();
    await storage.write(address, typeof content === "function" ? await content() : content);
  }
  for (const address of stale) await storage.remove(address);
  for (const subfolder of SUBFOLDERS) await storage.remove(subfolder);
  await save({ revision, files });
  return stale.length;
}

/** Removes our own files, and gives their number. */
export async function removeSite(folder: SiteFolder, pace: Pace): Promise<number> {
  const removed = await updateFolder(folder, { revision: "", files: {}, writes: new Map() }, pace);
  for (const path of [SITE_MANIFEST, "assets"]) await folder.storage.remove(path);
  return removed;
}
