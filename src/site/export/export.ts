// Renders a view, scans the result, and only then touches the folder.
import type { Page } from "../../audience/player-view";
import { ChangedError, UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import { playersMark } from "../../campaign/people/players";
import { fromBase64, fromUtf8 } from "../../text/bytes";
import { digest } from "../../text/digest";
import { extensionOf } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import { siteFiles, type SiteFile } from "../files";
import { sharedInputs } from "../fingerprints";
import { loadSiteSettings } from "../settings";
import { arrangeSite, imagesIn, type SiteView } from "../site";
import { FONTS } from "../theme";
import { updateFolder, type Update } from "./folder";
import { cleanImage } from "./images";
import { LARGE_SITE, rememberExport, type Made } from "./memory";
import { createScan, describeLeak, type Scan } from "./scan";
import { siftInTurn, suspectWords, type Sifter } from "./sift";
import type { Setting, Sources } from "./sources";

export interface Export extends Setting {
  view: SiteView;
  /** The GM's copy has none, and is not scanned. */
  sources?: Sources;
  sifter?: Sifter;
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
    // The words in an image are as public as the image, so only names are looked for.
    if (scan && extensionOf(path) === "svg") {
      const words = suspectWords(address, fromUtf8(await read()) ?? "", scan.watch);
      scan.check(address, [{ phrases: [], words }], path);
    }
    update.files[address] = "";
    if (!folder.present.has(address)) update.writes.set(address, read);
  }
}

/** Has a file written, unless the folder holds just that. */
async function planWrite({ folder }: Export, update: Update, address: string, bytes: Uint8Array): Promise<void> {
  const current = folder.present.has(address) ? await folder.storage.read(address) : null;
  if (current?.length !== bytes.length || digest(current) !== digest(bytes)) update.writes.set(address, bytes);
}

/** What the last export of a large site made. */
interface Earlier {
  made: Made;
  /** Whether the edits since then cannot have reached a file. */
  isUntouched?: (file: SiteFile) => boolean;
}

function hasSameInputs(file: SiteFile, made: string): boolean {
  const inputs = file.fingerprint?.();
  return inputs !== undefined && made.startsWith(`${inputs} `);
}

/** The files that need not be rendered again, with what the last export remembered of each. */
async function findKept(job: Export, files: SiteFile[], last?: Earlier): Promise<Map<SiteFile, string>> {
  const kept = new Map<SiteFile, string>();
  for (const file of last ? files : []) {
    const pause = job.pace();
    if (pause) await pause;
    const before = job.folder.present.has(file.address) ? last?.made[file.address] : undefined;
    if (before && (last?.isUntouched?.(file) || hasSameInputs(file, before))) kept.set(file, before);
  }
  return kept;
}

/** Gives the fingerprint of each file's content. */
async function planFiles(job: Export, due: SiteFile[], update: Update, scan?: Scan): Promise<Map<SiteFile, string>> {
  const { sifter = siftInTurn } = job;
  const contents = new Map<SiteFile, string>();
  let done = 0;
  for await (const sifted of sifter(due, scan?.watch)) {
    if (done % 200 === 0) job.progress("Exporting the site", done, due.length);
    const file = due[done++] as SiteFile;
    scan?.check(file.address, sifted.suspects, file.source ?? file.page?.id);
    contents.set(file, sifted.digest);
    await planWrite(job, update, file.address, sifted.bytes);
    await job.pace();
  }
  return contents;
}

async function madeOf(kept: Map<SiteFile, string>, rendered: Map<SiteFile, string>, pace: Pace): Promise<Made> {
  const made: Made = {};
  kept.forEach((both, { address }) => (made[address] = both));
  for (const [file, content] of rendered) {
    const pause = pace();
    if (pause) await pause;
    made[file.address] = `${file.fingerprint?.() ?? ""} ${content}`;
  }
  return made;
}

export async function exportSite(job: Export): Promise<Exported> {
  const { campaign, vault, view, sources, folder, pace } = job;
  const settings = await loadSiteSettings(campaign.vault, vault);
  const images = await addressImages(job);
  const site = await arrangeSite(view, { settings, images, isGmCopy: !sources, pace });
  await pace();
  const files = siteFiles(site);
  await pace();
  const marks = {
    frame: digest(sharedInputs(site) + playersMark(campaign)),
    images: digest(JSON.stringify([...images])),
  };
  const last =
    files.length > LARGE_SITE ? { made: job.memory?.frame === marks.frame ? job.memory.made : {} } : undefined;
  const scan = sources && createScan(campaign, sources.material, sources.hidden, site, pace);

  const update: Update = { revision: "", files: {}, writes: new Map() };
  for (const [address, dataUrl] of Object.entries(FONTS)) {
    update.files[address] = "";
    await planWrite(job, update, address, fromBase64(dataUrl.slice(dataUrl.indexOf(",") + 1)));
  }
  await planImages(job, images, update, scan);
  for (const { address, page } of files) update.files[address] = page?.level ?? "";
  const kept = await findKept(job, files, last);
  const due = files.filter((file) => !kept.has(file));
  const rendered = await planFiles(job, due, update, scan);
  const leaks = (await scan?.leaks()) ?? [];
  if (leaks.length > 0)
    throw new UserError(["The export was stopped, and the site is as it was.", ...leaks.map(describeLeak)].join("\n"));

  const contents = files.map((file) => rendered.get(file) ?? kept.get(file)?.split(" ")[1]);
  update.revision = digest(JSON.stringify(update.files) + contents.join());
  await pace();
  job.progress("Writing the site");
  const hasNews = last && update.revision !== folder.manifest.revision;
  // The memory counts only once the folder has this revision, so it may be written first.
  const removed = await updateFolder(folder, update, pace, async () => {
    if (hasNews) await rememberExport(job, update.revision, { ...marks, made: await madeOf(kept, rendered, pace) });
  });

  await pace();
  const was = folder.manifest.files;
  const revealed = files.flatMap(({ address, page }) =>
    page && was[address] !== page.level && was[address] !== "full" ? page : [],
  );
  return { files: Object.keys(update.files).length, written: update.writes.size, removed, revealed };
}
