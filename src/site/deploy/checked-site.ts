import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import { describeStrays, DOMAIN_FILE, folderContents } from "../export/contents";
import type { SiteFolder } from "../export/folder";

/** The bytes of each file, by its path. */
export type Files = Map<string, Uint8Array>;

/** What an export has just checked and written. It is read at once, so that what the GM is shown is what is sent. */
export async function readCheckedSite({ storage, location }: SiteFolder, pace: Pace): Promise<Files> {
  const { own, strays } = await folderContents(storage);
  if (strays.length > 0) throw new UserError(describeStrays(location, strays));
  const files: Files = new Map();
  for (const path of [...own, DOMAIN_FILE]) {
    await pace();
    const bytes = await storage.read(path);
    if (bytes) files.set(path, bytes);
  }
  return files;
}
