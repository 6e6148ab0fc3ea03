// Renders a view, scans the result, and only then touches the folder.
import type { Campaign } from "../../campaign/campaign";
import { playersOf } from "../../campaign/players";
import type { Page } from "../../campaign/view/player-view";
import type { Exposure } from "../../campaign/view/visibility";
import { ChangedError, UserError } from "../../vault/errors";
import type { Pace } from "../../vault/pace";
import { extensionOf } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import { fromBase64, fromUtf8 } from "../../vault/text";
import { digest } from "../digest";
import { siteFiles, type SiteFile } from "../files";
import { frameOf } from "../fingerprints";
import { loadSiteSettings } from "../settings";
import { arrangeSite, imagesIn, type SiteView } from "../site";
import { FONTS } from "../theme";
import { lastingUtf8 } from "../utf8";
import { updateFolder, type SiteFolder, type Update } from "./folder";
import { cleanImage } from "./images";
import { LARGE_SITE, recallExport, rememberExport, type Remembered } from "./memory";
import { createScan, describeLeak, type Scan } from "./scan";

export interface Export {
  campaign: Campaign;
  vault: Storage;
  view: SiteView;
  /** What the scan holds the site against. The GM's copy has none. */
  exposure?: Exposure;
  folder: SiteFolder;
  pace: Pace;
  progress: (label: string, done?: number, total?: number) => void;
  warn: (message: string) => void;
}

export interface Exported {
  files: number;
  written: number;
  removed: number;
  /** The pages that are new, or that show more than they did. */
  revealed: Page[];
}

export async function readImage(vault: Storage, path: string): Promise<Uint8Array | undefined> {
  const bytes = await vault.read(path);
  return bytes ? cleanImage(path, bytes) : undefined;
}

/** An image's address comes from its content, since its name may tell a secret. */
function imageAddress(path: string, bytes: Uint8Array): string {
  return `images/${digest(bytes)}.${extensionOf(path)}`;
}

async function addressImages({ view, vault, pace, warn }: Export): Promise<Map<string, string>> {
  const addresses = new Map<string, string>();
  for (const path of imagesIn(view)) {
    await pace();
    const bytes = await readImage(vault, path);
    if (bytes) addresses.set(path, imageAddress(path, bytes));
    else warn(`${path} is damaged or gone, so the site leaves it out. Save the image again.`);
  }
  return addresses;
}

/** Images may be large, so each is read again when it is written, and not held until then. */
async function planImages(
  { vault, folder }: Export,
  images: Map<string, string>,
  update: Update,
  scan?: Scan,
): Promise<void> {
  for (const [path, address] of images) {
    const read = async (): Promise<Uint8Array> => {
      const bytes = await readImage(vault, path);
      if (!bytes || imageAddress(path, bytes) !== address) throw new ChangedError(path);
      return bytes;
    };
    if (extensionOf(path) === "svg") scan?.check(address, fromUtf8(await read()) ?? "", path);
    update.files[address] = "";
    if (!folder.present.has(address)) update.writes.set(address, read);
  }
}

async function plan({ folder }: Export, update: Update, address: string, bytes: Uint8Array): Promise<string> {
  const mark = digest(bytes);
  const current = folder.present.has(address) ? await folder.storage.read(address) : null;
  if (current?.length !== bytes.length || digest(current) !== mark)
    update.writes.set(address, () => Promise.resolve(bytes));
  return mark;
}

async function planFiles(
  job: Export,
  files: SiteFile[],
  update: Update,
  last: Remembered | undefined,
  scan?: Scan,
): Promise<Remembered> {
  const made: Remembered = {};
  for (const [index, { address, page, source = page?.id, render, fingerprint, isOurs }] of files.entries()) {
    await job.pace();
    if (index % 200 === 0) job.progress("Exporting the site", index, files.length);
    update.files[address] = page?.level ?? "";
    const inputs = last && fingerprint?.();
    const before = last?.[address];
    if (inputs && typeof before === "string" && before.startsWith(`${inputs} `) && job.folder.present.has(address)) {
      made[address] = before;
      continue;
    }
    const content = render();
    const bytes = lastingUtf8(content);
    if (!isOurs) scan?.check(address, content, source, bytes);
    made[address] = `${inputs ?? ""} ${await plan(job, update, address, bytes)}`;
  }
  return made;
}

export async function exportSite(job: Export): Promise<Exported> {
  const { campaign, vault, view, exposure, folder, pace } = job;
  const settings = await loadSiteSettings(campaign.vault, vault);
  const images = await addressImages(job);
  const site = await arrangeSite(view, { settings, images, isGmCopy: !exposure, pace });
  await pace();
  const files = siteFiles(site);
  await pace();
  const frame = frameOf(site) + JSON.stringify(playersOf(campaign));
  const last = files.length > LARGE_SITE ? await recallExport(vault, folder, frame) : undefined;
  const scan = exposure && (await createScan(campaign, exposure, site, pace));

  const update: Update = { revision: "", files: {}, writes: new Map() };
  for (const [address, dataUrl] of Object.entries(FONTS)) {
    update.files[address] = "";
    await plan(job, update, address, fromBase64(dataUrl.slice(dataUrl.indexOf(",") + 1)));
  }
  await planImages(job, images, update, scan);
  const made = await planFiles(job, files, update, last, scan);
  const leaks = (await scan?.leaks()) ?? [];
  if (leaks.length > 0)
    throw new UserError(["The export was stopped, and the site is as it was.", ...leaks.map(describeLeak)].join("\n"));

  update.revision = digest(
    JSON.stringify(update.files) +
      Object.values(made)
        .map((marks) => marks.split(" ")[1])
        .join(),
  );
  await pace();
  job.progress("Writing the site");
  const removed = await updateFolder(folder, update, pace);
  if (last && (update.revision !== folder.manifest.revision || Object.keys(last).length === 0))
    await rememberExport(vault, folder, frame, update.revision, made);

  await pace();
  const was = folder.manifest.files;
  const revealed = files.flatMap(({ address, page }) =>
    page && was[address] !== page.level && was[address] !== "full" ? page : [],
  );
  return { files: Object.keys(update.files).length, written: update.writes.size, removed, revealed };
}
