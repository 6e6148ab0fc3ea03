// Renders one view into one folder. The folder is touched only after every file has passed the leak check.
import type { Page } from "../../audience/player-view";
import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { ImageScaler } from "../../commands/host";
import type { Reveal } from "../../conventions/schema/config";
import { fromBase64, fromUtf8, toBytes } from "../../text/bytes";
import { digest } from "../../text/digest";
import { extensionOf } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import { siteFiles, type SiteFile } from "../files";
import { imagesIn } from "../images";
import { describeLeak } from "../leak-check/leak";
import { startLeakCheck, type LeakCheck } from "../leak-check/leak-check";
import { loadSiteSettings } from "../settings";
import { arrangeSite, type Site, type SiteView } from "../site";
import { FONTS } from "../theme";
import { updateFolder, type SiteFolder, type Update } from "./folder";
import { LARGE_SITE, openPageCache, type PageCache } from "./page-cache";
import { addressImages, type ImageFile } from "./site-images";
import { readersSiteView } from "./views";

export interface ExportJob {
  campaign: Campaign;
  /** The folder's manifest says whom the site is for. Only the GM's copy goes unchecked. */
  folder: SiteFolder;
  /** The folder's name, if it is one of several sites under one address. */
  subfolder?: string;
  view: SiteView;
  /** The setting that the players' view was derived with. */
  reveal: Reveal;
  vault: Storage;
  scaleImage?: ImageScaler;
  pace: Pace;
  progress: (label: string, done?: number, total?: number) => void;
  warn: (message: string) => void;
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

export function exportStopped(reasons: string[]): UserError {
  return new UserError(["The export was stopped, and the site is as it was.", ...reasons].join("\n"));
}

async function readExisting({ storage, present }: SiteFolder, address: string): Promise<Uint8Array | null> {
  return present.has(address) ? storage.read(address) : null;
}

async function planFonts({ folder, update }: Plan): Promise<void> {
  for (const [address, dataUrl] of Object.entries(FONTS)) {
    const bytes = fromBase64(dataUrl.slice(dataUrl.indexOf(",") + 1));
    const existing = await readExisting(folder, address);
    update.files[address] = "";
    if (!existing || digest(existing) !== digest(bytes)) update.writes.set(address, bytes);
  }
}

async function planImages({ folder, update, leakCheck, progress }: Plan, files: Map<string, ImageFile>): Promise<void> {
  for (const [address, { path, make }] of files) {
    if (extensionOf(path) === "svg") leakCheck?.read(address, fromUtf8(await make()) ?? "", path);
    update.files[address] = "";
  }
  const missing = [...files].filter(([address]) => !folder.present.has(address));
  for (const [done, [address, { make }]] of missing.entries()) {
    update.writes.set(address, () => {
      progress("Scaling pictures", done, missing.length);
      return make();
    });
  }
}

/** Renders a file unless the folder's copy is current, has it checked either way, and gives the digest of its content. */
async function planFile({ folder, update, leakCheck, cache }: Plan, file: SiteFile): Promise<string> {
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
  return contentDigest;
}

function leakCheckFor({ campaign, reveal, pace }: ExportJob, site: Site): Promise<LeakCheck> {
  const filesFor = async (changed: Campaign): Promise<SiteFile[]> => {
    const view = await readersSiteView(changed, reveal, pace);
    return siteFiles(await arrangeSite(view, { settings: site.settings, images: site.images, pace }));
  };
  return startLeakCheck({ campaign, reveal, site, filesFor, pace });
}

export async function exportSite(job: ExportJob): Promise<ExportResult> {
  const { campaign, vault, view, folder, pace } = job;
  const isGmCopy = folder.manifest.audience === "gm";
  const written = await loadSiteSettings(campaign.vault, vault, view.language);
  const settings = job.subfolder && written.url ? { ...written, url: `${written.url}${job.subfolder}/` } : written;
  const { images, imageFiles } = await addressImages(imagesIn(view), job);
  const site = await arrangeSite(view, { settings, images, isGmCopy, pace });
  await pace();
  const files = siteFiles(site);

  const update: Update = { revision: "", files: {}, writes: new Map() };
  const leakCheck = isGmCopy ? undefined : await leakCheckFor(job, site);
  const cache = files.length > LARGE_SITE ? await openPageCache(vault, folder, site) : undefined;
  const plan: Plan = { ...job, update, leakCheck, cache };
  await planFonts(plan);
  await planImages(plan, imageFiles);
  const digests: string[] = [];
  for (const [done, file] of files.entries()) {
    if (done % FILES_PER_PROGRESS_REPORT === 0) job.progress("Exporting the site", done, files.length);
    digests.push(await planFile(plan, file));
    await pace();
  }
  const leaks = (await leakCheck?.leaks()) ?? [];
  if (leaks.length > 0) throw exportStopped(leaks.map(describeLeak));

  update.revision = digest(JSON.stringify(update.files) + digests.join());
  job.progress("Writing the site");
  const removed = await updateFolder(folder, update, pace);
  await pace();
  await cache?.save();

  const was = folder.manifest.files;
  const revealed = files.flatMap(({ address, page }) =>
    page && was[address] !== page.level && was[address] !== "full" ? page : [],
  );
  return { files: Object.keys(update.files).length, written: update.writes.size, removed, revealed };
}
