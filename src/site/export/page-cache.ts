// Lets the export of a large site skip rendering the pages whose inputs have not changed. The cache is kept in the
// vault's private folder, never in the site, and losing it only costs time.
import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import { hash } from "../../text/bytes";
import { STATE_FOLDER } from "../../vault/journal";
import { readJson, type Storage } from "../../vault/storage";
import type { SiteFile } from "../files";
import { sharedInputs } from "../fingerprints";
import type { Site } from "../site";
import type { SiteFolder } from "./folder";

/** The bundler fills in a hash of the program's source, so that no build trusts the pages of another. */
declare const SOURCE_HASH: string;

/** A site with fewer files is quick enough to render whole. */
export const LARGE_SITE = 1000;

export interface PageCache {
  /** Whether the last export made a file with this digest from the inputs that the file has now. */
  isCurrent(file: SiteFile, contentDigest: string): boolean;
  /** Notes the digest of what a file holds after this export. */
  record(file: SiteFile, contentDigest: string): void;
  save(): Promise<void>;
}

export async function openPageCache(vault: Storage, { location }: SiteFolder, site: Site): Promise<PageCache> {
  const stem = `${STATE_FOLDER}/site-${hash(location)}`;
  const stored = await readJson(vault, `${stem}.json`);
  const before = isRecord(stored) ? stored : {};
  const after: Record<string, string> = {};
  const shared = hash(SOURCE_HASH + sharedInputs(site));

  /** An entry covers the content too, so a page that was edited or damaged in the folder is rendered again. */
  function entryFor(file: SiteFile, contentDigest: string): string | undefined {
    const inputs = file.fingerprint?.();
    return inputs && hash(shared + inputs + contentDigest);
  }

  return {
    isCurrent: (file, contentDigest) =>
      file.address in before && before[file.address] === entryFor(file, contentDigest),
    record(file, contentDigest) {
      const entry = entryFor(file, contentDigest);
      if (entry) after[file.address] = entry;
    },
    async save() {
      try {
        const json = JSON.stringify(after);
        if (json !== JSON.stringify(before)) await vault.write(`${stem}.json`, json);
        // Version 0.1.0 kept hashes of hidden phrases here.
        await vault.remove(`${stem}.phrases`);
      } catch (error) {
        // A read-only vault can be exported too, only not as fast the next time.
        if (!(error instanceof UserError)) throw error;
      }
    },
  };
}
