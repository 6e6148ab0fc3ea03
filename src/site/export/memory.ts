// What the last export of a large site made, so that the next renders only what changed. Fingerprints are made from
// notes' paths among other things, so they are kept in the vault's private folder and never in the site.
import plugin from "../../../manifest.json";
import { isRecord } from "../../vault/collections";
import { UserError } from "../../vault/errors";
import { STATE_FOLDER } from "../../vault/journal";
import { readJson, type Storage } from "../../vault/storage";
import { hash } from "../../vault/text";
import type { SiteFolder } from "./folder";

/** A smaller site is rendered whole and compared with the disk, which also repairs a file that was edited there. */
export const LARGE_SITE = 1000;

/** By address: the fingerprint of a file's inputs, a space, and that of its content. */
export type Remembered = Record<string, string>;

const pathFor = ({ location }: SiteFolder): string => `${STATE_FOLDER}/site-${hash(location)}.json`;
const keyFor = (frame: string, revision: string): string => hash([plugin.version, frame, revision].join("\n"));

/** Nothing, unless the folder is just as this version's last export left it. */
export async function recallExport(vault: Storage, folder: SiteFolder, frame: string): Promise<Remembered> {
  const kept = await readJson(vault, pathFor(folder));
  const holds = isRecord(kept) && isRecord(kept.files) && kept.key === keyFor(frame, folder.manifest.revision);
  return holds ? (kept.files as Remembered) : {};
}

export async function rememberExport(
  vault: Storage,
  folder: SiteFolder,
  frame: string,
  revision: string,
  files: Remembered,
): Promise<void> {
  try {
    await vault.write(pathFor(folder), JSON.stringify({ key: keyFor(frame, revision), files }));
  } catch (error) {
    // A read-only vault can be exported too, only not as fast the next time.
    if (!(error instanceof UserError)) throw error;
  }
}
