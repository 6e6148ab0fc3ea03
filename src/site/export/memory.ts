// What the last export of a large site worked out, so that the next does only what has changed. It holds notes' paths
// and fingerprints of secrets, so it is kept in the vault's private folder and never in the site.
import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import { fromUtf8, hash } from "../../text/bytes";
import { digest } from "../../text/digest";
import { lastingUtf8 } from "../../text/utf8";
import { STATE_FOLDER } from "../../vault/journal";
import type { Storage } from "../../vault/storage";
import type { SiteFolder } from "./folder";

/** A fingerprint of the program's source, which the bundler fills in. */
declare const SOURCE_HASH: string;

/** A smaller site is rendered whole and compared with the disk, which also repairs a file that was edited there. */
export const LARGE_SITE = 1000;

/** By address: the fingerprint of a file's inputs, a space, and that of its content. */
export type Made = Record<string, string>;

export interface Memory {
  /** The fingerprint of all that every page depends on. */
  frame: string;
  /** The fingerprint of the images' addresses. */
  images: string;
  made: Made;
}

const pathFor = ({ location }: SiteFolder, ending: string): string =>
  `${STATE_FOLDER}/site-${hash(location)}.${ending}`;

/** It opens the file, and holds the rest to its bytes, to this program and to the site as it was left. */
const sealOf = (json: Uint8Array, revision: string): string => `["${digest(SOURCE_HASH + revision + digest(json))}",`;
const SEAL_LENGTH = 18;

/** Nothing, unless the folder is just as this program's last export left it. */
export async function recallExport(vault: Storage, folder: SiteFolder): Promise<Memory | undefined> {
  const { revision } = folder.manifest;
  const bytes = revision && (await vault.read(pathFor(folder, "json")));
  if (!bytes) return undefined;
  const json = bytes.subarray(SEAL_LENGTH, -1);
  const holds = fromUtf8(bytes.subarray(0, SEAL_LENGTH)) === sealOf(json, revision);
  return holds ? (JSON.parse(fromUtf8(json) ?? "") as Memory) : undefined;
}

export async function rememberExport(
  { vault, folder, pace }: { vault: Storage; folder: SiteFolder; pace: Pace },
  revision: string,
  memory: Memory,
): Promise<void> {
  const json = JSON.stringify([digest(""), memory]);
  await pace();
  const bytes = lastingUtf8(json);
  bytes.set(lastingUtf8(sealOf(bytes.subarray(SEAL_LENGTH, -1), revision)));
  try {
    await pace();
    await pace();
    await vault.write(pathFor(folder, "json"), bytes);
  } catch (error) {
    // A read-only vault can be exported too, only not as fast the next time.
    if (!(error instanceof UserError)) throw error;
  }
}
