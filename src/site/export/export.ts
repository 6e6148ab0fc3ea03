// Renders one view into one folder. The folder is touched only after every file has passed the leak check.
import type { Page } from "../../audience/player-view";
import { fromBase64, fromUtf8, toBytes } from "../../text/bytes";
import { digest } from "../../text/digest";
import type { PlannedFile, SiteFile } from "../files";
import type { LeakCheck } from "../leak-check/leak-check";
import { keysFor } from "../sealing/keys";
import { planLockedSite } from "../sealing/locked-site";
import { planPlayersFiles } from "../sealing/players-files";
import { loadSiteSettings } from "../settings";
import { FONTS } from "../theme";
import { prepareEdition, stopForLeaks, type Edition, type EditionJob } from "./edition";
import { planBytes, readExisting, sortSealedFiles, updateFolder, type SiteFolder, type Update } from "./folder";
import { LARGE_SITE, openPageCache, type PageCache } from "./page-cache";
import type { ImageFile } from "./site-images";

export interface ExportJob extends Omit<EditionJob, "settings" | "isGmCopy" | "salt"> {
  /** The folder's manifest says whom the site is for. */
  folder: SiteFolder;
  /** The folder's name, if it is one of several sites under one address. */
  subfolder?: string;
  progress: (label: string, done?: number, total?: number) => void;
}

export interface ExportResult {
  files: number;
  written: number;
  removed: number;
  /** The pages that are new, or that show more than they did. */
  revealed: Page[];
}

/** An export under way. */
interface Plan extends ExportJob {
  update: Update;
  leakCheck?: LeakCheck;
  cache?: PageCache;
}

const FILES_PER_PROGRESS_REPORT = 200;

async function planFonts(plan: Plan): Promise<void> {
  for (const [address, dataUrl] of Object.entries(FONTS))
    await planBytes(plan, address, fromBase64(dataUrl.slice(dataUrl.indexOf(",") + 1)));
}

function planImages({ folder, update, progress }: Plan, files: Map<string, ImageFile>): void {
  for (const address of files.keys()) update.files[address] = "";
  const missing = [...files].filter(([address]) => !folder.present.has(address));
  for (const [done, [address, { make }]] of missing.entries()) {
    update.writes.set(address, () => {
      progress("Scaling pictures", done, missing.length);
      return make();
    });
  }
}

/** Renders a file unless the folder's copy is current, and has it checked either way. */
async function planFile({ folder, update, leakCheck, cache }: Plan, file: SiteFile): Promise<PlannedFile> {
  const { address, page, source = page?.id } = file;
  const existing = await readExisting(folder, address);
  const existingDigest = existing && digest(existing);
  const current = existingDigest && cache?.isCurrent(file, existingDigest) ? existing : null;
  const content = (current && fromUtf8(current)) ?? file.render();
  const bytes = current ?? toBytes(content);
  const contentDigest = digest(bytes);

  if (!file.isStatic) leakCheck?.read(address, content, source);
  cache?.record(file, contentDigest);
  update.files[address] = page?.level ?? "";
  if (contentDigest !== existingDigest) update.writes.set(address, bytes);
  return { digest: contentDigest, size: bytes.length, storedAt: address };
}

async function planOpenSite(plan: Plan, { files, imageFiles }: Edition): Promise<Map<string, PlannedFile>> {
  planImages(plan, imageFiles);
  const planned = new Map<string, PlannedFile>();
  for (const [done, file] of files.entries()) {
    if (done % FILES_PER_PROGRESS_REPORT === 0) plan.progress("Exporting the site", done, files.length);
    planned.set(file.address, await planFile(plan, file));
    await plan.pace();
  }
  return planned;
}

export async function exportSite(job: ExportJob): Promise<ExportResult> {
  const { campaign, vault, view, folder, pace } = job;
  const isGmCopy = folder.manifest.audience === "gm";
  const written = await loadSiteSettings(campaign.vault, vault, view.language);
  const settings = job.subfolder && written.url ? { ...written, url: `${written.url}${job.subfolder}/` } : written;
  const keys = isGmCopy ? undefined : await keysFor(job, settings);
  const editionJob = { ...job, settings, isGmCopy, salt: keys?.salt };
  const table = await prepareEdition(editionJob);
  const { site, files, leakCheck } = table;

  const update: Update = { revision: "", files: {}, writes: new Map() };
  const cache = files.length > LARGE_SITE && !keys?.table ? await openPageCache(vault, folder, site) : undefined;
  const plan: Plan = { ...job, update, leakCheck, cache };
  await planFonts(plan);
  const planned = keys?.table
    ? await planLockedSite(plan, table, { key: keys.table, salt: keys.salt, pace })
    : await planOpenSite(plan, table);
  await stopForLeaks(table);
  // The revision is taken before the players' files are added, so that the manifest tells nothing of what they hold.
  update.revision = digest(JSON.stringify(update.files) + [...planned.values()].map((file) => file.digest).join());
  if (keys) {
    job.progress("Sealing the players' secrets");
    await planPlayersFiles({ ...editionJob, update, keys, table, planned });
    sortSealedFiles(update);
  }

  job.progress("Writing the site");
  const removed = await updateFolder(folder, update, pace);
  await pace();
  await cache?.save();

  const revealed = files.flatMap(({ address, page }) => {
    const was = folder.manifest.files[planned.get(address)?.storedAt ?? address];
    return page && was !== page.level && was !== "full" ? page : [];
  });
  return { files: Object.keys(update.files).length, written: update.writes.size, removed, revealed };
}
