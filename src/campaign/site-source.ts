// Remembers what the players' site was made from, so that the GM can be told when it is behind.
import { isRecord, memo } from "../basics/collections";
import type { Pace } from "../basics/pace";
import { flatMapPaced } from "../basics/paced";
import type { Reveal } from "../conventions/schema/config";
import { digest } from "../text/digest";
import { compareText } from "../text/strings";
import { LOG_PATH, STATE_FOLDER } from "../vault/journal";
import type { Note } from "../vault/note";
import { extensionOf, isInside } from "../vault/paths";
import { readJson, readText, type Storage } from "../vault/storage";
import { fieldOf, textOf } from "../vault/values";
import { ofType, type Campaign } from "./campaign";
import { sessionsOf } from "./sessions/sessions";

/** The bundler fills in a hash of the program's source. */
declare const SOURCE_HASH: string;

const SOURCE_PATH = `${STATE_FOLDER}/built-from`;

interface SiteSource {
  version: string;
  campaign: string;
  /** The exports, and what the site read besides notes, such as pictures. A stamp that still holds saves reading one. */
  files: Record<string, { content: string; stamp?: string }>;
}

const markOfNote = memo(({ path, text }: Note) => `${path} ${digest(text)}`);
const markOfFile = (bytes: Uint8Array | null): string => (bytes ? digest(bytes) : "");

/** A new day matters only if it passes the date of a session. */
function markOfDay(campaign: Campaign): string {
  const announced = ["campaign", "session-plan"]
    .flatMap((type) => ofType(campaign, type))
    .map(({ note }) => textOf(fieldOf(note.data, "next_session", "play_date"))?.slice(0, 10));
  const dates = [...sessionsOf(campaign).map(({ date }) => date), ...announced];
  return dates.map((date) => (date ? compareText(date, campaign.today) : "")).join();
}

async function markOfCampaign(campaign: Campaign, reveal: Reveal, exports: string[], pace: Pace): Promise<string> {
  const { vault, config, plugins, calendarium } = campaign;
  // The log and the audit's reports change by themselves, and an archive is what Deploy makes of the site.
  const matters = (path: string): boolean =>
    path !== LOG_PATH && !isInside(path, config.reports_folder) && extensionOf(path) !== "zip";
  const files = await flatMapPaced(vault.files, pace, (path) => {
    const note = vault.notes.get(path);
    return matters(path) ? (note ? markOfNote(note) : path) : [];
  });
  const others = [...vault.copies.map(({ note }) => markOfNote(note)), ...[...vault.exportIgnored].filter(matters)];
  const settings = [reveal, plugins.mark(), JSON.stringify(calendarium), markOfDay(campaign)];
  await pace();
  return digest([files, others, settings, exports].map((marks) => marks.join("\n")).join("\0"));
}

async function exportsIn(storage: Storage, { config }: Campaign): Promise<string[]> {
  return (await storage.list(config.raw_folder)).map(({ path }) => path).sort();
}

async function stampsIn(storage: Storage, { config }: Campaign): Promise<Map<string, string | undefined>> {
  return new Map((await storage.list("", [config.site_folder])).map(({ path, stamp }) => [path, stamp]));
}

/** Has `exportSite` make the site from a storage that notes each file that is read, and remembers all that it took. */
export async function rememberingSiteSource<T>(
  { storage, pace }: { storage: Storage; pace: Pace },
  campaign: Campaign,
  reveal: Reveal,
  exportSite: (storage: Storage) => Promise<T>,
): Promise<T> {
  const stamps = await stampsIn(storage, campaign);
  const files: SiteSource["files"] = {};
  async function read(path: string): Promise<Uint8Array | null> {
    const bytes = await storage.read(path);
    if (!isInside(path, STATE_FOLDER)) files[path] ??= { content: markOfFile(bytes), stamp: stamps.get(path) };
    return bytes;
  }
  const result = await exportSite({ ...storage, read });
  const exports = await exportsIn(storage, campaign);
  // Ingest reports an export that cannot be read, and that must not stop the site.
  for (const path of exports) await read(path).catch(() => null);
  const mark = await markOfCampaign(campaign, reveal, exports, pace);
  const json = JSON.stringify({ version: SOURCE_HASH, campaign: mark, files } satisfies SiteSource);
  if ((await readText(storage, SOURCE_PATH)) !== json) await storage.write(SOURCE_PATH, json);
  return result;
}

export type SiteState = "none" | "current" | "behind" | "unknown";

function isOfThisVersion(stored: unknown): stored is SiteSource {
  const { version, files } = isRecord(stored) ? stored : {};
  return version === SOURCE_HASH && isRecord(files) && Object.values(files).every(isRecord);
}

/** It is unknown for a site that was built on another device, or by another version. */
export async function siteStateOf(storage: Storage, campaign: Campaign, pace: Pace): Promise<SiteState> {
  const { site_folder, reveal } = campaign.config;
  if (!(await storage.kind(`${site_folder}/index.html`))) return "none";
  const source = await readJson(storage, SOURCE_PATH);
  if (!isOfThisVersion(source)) return "unknown";
  const exports = await exportsIn(storage, campaign);
  if (source.campaign !== (await markOfCampaign(campaign, reveal, exports, pace))) return "behind";
  const stamps = await stampsIn(storage, campaign);
  for (const [path, { content, stamp }] of Object.entries(source.files)) {
    await pace();
    const isUntouched = stamp !== undefined && stamp === stamps.get(path);
    if (!isUntouched && content !== markOfFile(await storage.read(path).catch(() => null))) return "behind";
  }
  return "current";
}
