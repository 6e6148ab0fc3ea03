// Remembers which state of the vault the players' site was made from, so that the GM can be told when it is behind.
import { memo } from "../basics/collections";
import type { Reveal } from "../conventions/schema/config";
import { digest } from "../text/digest";
import { LOG_PATH, STATE_FOLDER } from "../vault/journal";
import type { Note } from "../vault/note";
import { isInside } from "../vault/paths";
import { readText, type Storage } from "../vault/storage";
import type { Campaign } from "./campaign";

const SOURCE_PATH = `${STATE_FOLDER}/built-from`;

const markOfNote = memo(({ path, text }: Note) => `${path} ${digest(text)}`);

/** The log and the audit's reports change by themselves, and are never on the site. */
async function markOfVault(storage: Storage, { vault, config }: Campaign, reveal = config.reveal): Promise<string> {
  const notes = [...vault.notes.values()].filter(
    ({ path }) => path !== LOG_PATH && !isInside(path, config.reports_folder),
  );
  const exports = await storage.list(config.raw_folder);
  return digest([reveal, ...notes.map(markOfNote), ...exports.map(({ path }) => path)].sort().join("\n"));
}

export async function rememberSiteSource(storage: Storage, campaign: Campaign, reveal: Reveal): Promise<void> {
  const mark = await markOfVault(storage, campaign, reveal);
  if ((await readText(storage, SOURCE_PATH)) !== mark) await storage.write(SOURCE_PATH, mark);
}

export type SiteState = "none" | "current" | "behind" | "unknown";

/** It is unknown for a site that was built on another device. */
export async function siteStateOf(storage: Storage, campaign: Campaign): Promise<SiteState> {
  if (!(await storage.kind(`${campaign.config.site_folder}/index.html`))) return "none";
  const remembered = await readText(storage, SOURCE_PATH);
  if (remembered === null) return "unknown";
  return remembered === (await markOfVault(storage, campaign)) ? "current" : "behind";
}
