import type { Omission } from "../../audience/blocks/block";
import { whyNoSession } from "../../audience/no-session";
import { viewFor, everySession, type Page } from "../../audience/player-view";
import { withDerivedProse } from "../../audience/prose/derived";
import { describeProblem, proseHealth, type ProseProblem } from "../../audience/prose/health";
import { GM } from "../../audience/reader";
import { pacedPlayerAccess, entityWithId, playerAccess, type Access } from "../../audience/visibility";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { campaignsWithSites } from "../../campaign/several";
import { rememberingSiteSource } from "../../campaign/site-source";
import { textInput, type Input, type Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { REVEAL_MODES, type Reveal } from "../../conventions/schema/config";
import { count, listed } from "../../text/phrasing";
import { compareText } from "../../text/strings";
import type { Storage } from "../../vault/storage";
import { syncWarnings } from "../../vault/vault";
import { createAddressMaker } from "../addresses";
import { distinctOmissions, listOmissions, summariseOmissions, unreadableFormulas } from "../blocks/omissions";
import { describeStrays, folderContents } from "../export/contents";
import { exportStopped } from "../export/edition";
import { exportSite, type ExportResult } from "../export/export";
import type { SiteFolder } from "../export/folder";
import { exportFrontPage, openSubfolder, removeOtherSites } from "../export/front-page";
import { playersSiteView } from "../export/views";
import { loadSiteSettings } from "../settings";
import type { SiteView } from "../site";
import { createWording } from "../wording";
import { destination } from "./destination";

const MOST_LISTED = 200;
const MOST_WARNINGS = 20;

export function revealFor(campaign: Campaign, input: Input): Reveal {
  return REVEAL_MODES.find((mode) => mode === input.reveal) ?? campaign.config.reveal;
}

export function accessFor(campaign: Campaign, input: Input, pace: Pace): Promise<Access> {
  return pacedPlayerAccess(campaign, revealFor(campaign, input), pace);
}

function atMost(most: number, lines: string[]): string[] {
  return lines.length > most ? [...lines.slice(0, most), `and ${lines.length - most} more`] : lines;
}

function checkProse(job: Job, problems: ProseProblem[], strict: boolean): void {
  const fatal = problems.filter(({ kind }) => strict || kind === "MALFORMED").map(describeProblem);
  if (fatal.length > 0) throw exportStopped(atMost(MOST_LISTED, fatal));
  for (const line of atMost(MOST_WARNINGS, problems.map(describeProblem))) job.warn(line);
}

interface Target {
  campaign: Campaign;
  view: SiteView;
}

type Counts = Omit<ExportResult, "revealed">;
type Revealed = { campaign: Campaign; page: Page }[];

async function exportAll(
  job: Job,
  root: SiteFolder,
  targets: Target[],
  reveal: Reveal,
): Promise<{ exported: Counts; revealed: Revealed }> {
  const { storage: vault, pace } = job;
  const [first] = targets as [Target];
  const claim = createAddressMaker();
  const settings = await loadSiteSettings(first.campaign.vault, vault, first.view.language);
  // The front page is never sealed, so on a locked site it gives the campaigns' numbers and not their titles.
  const scopes = targets.map(({ campaign }) => campaign.scope).sort();
  const links = (targets.length > 1 ? targets : []).map(({ campaign, view }) => {
    const isUnnamed = settings.locked && root.manifest.audience === "players";
    const title = isUnnamed
      ? createWording(settings).say("Campaign {n}", scopes.indexOf(campaign.scope) + 1)
      : view.title;
    return { title, subfolder: claim(title).replace(/\.html$/, "") };
  });
  if (links.length > 0) {
    const sorted = [...links].sort((a, b) => compareText(a.title, b.title));
    await exportFrontPage(root, sorted, settings, pace);
  }

  const exported: Counts = { files: 0, written: 0, removed: 0 };
  const revealed: Revealed = [];
  for (const [index, { campaign, view }] of targets.entries()) {
    const subfolder = links[index]?.subfolder;
    const result = await exportSite({
      campaign,
      view,
      reveal,
      vault,
      pace,
      subfolder,
      scaleImage: job.host.scaleImage,
      folder: subfolder ? await openSubfolder(root, subfolder) : root,
      progress: (label, done, total) => job.progress(label, done, total),
      warn: (message) => job.warn(message),
    });
    for (const key of ["files", "written", "removed"] as const) exported[key] += result[key];
    for (const page of result.revealed) revealed.push({ campaign, page });
  }
  exported.removed += await removeOtherSites(root, links, pace);
  return { exported, revealed };
}

function describeCounts({ files, written, removed }: Counts): string {
  return `${count(files, "file")}, ${written} of them new or changed${removed > 0 ? `, and ${removed} removed` : ""}`;
}

export async function gmSite(job: Job, input: Input): Promise<Outcome> {
  job.progress("Exporting the site");
  const folder = await destination(job, textInput(input, "out"), "gm");
  const targets: Target[] = [];
  for (const campaign of campaignsWithSites(await job.campaign())) {
    const view = await withDerivedProse(campaign, await viewFor(campaign, GM, { pace: job.pace }), job.pace);
    targets.push({ campaign, view });
  }
  const { exported } = await exportAll(job, folder, targets, "all");
  return {
    summary: [`Exported the GM's copy: ${describeCounts(exported)}. It holds every secret, so do not publish it.`],
    site: `${folder.location}/index.html`,
    data: { exported },
  };
}

export async function site(job: Job, input: Input): Promise<Outcome> {
  if (input.gm === true) return gmSite(job, input);
  job.progress("Exporting the site");
  const folder = await destination(job, textInput(input, "out"), "players");
  const outcome = await exportPlayersSite(job, input, folder);
  const { strays } = await folderContents(folder.storage);
  if (strays.length > 0) job.warn(describeStrays(folder.location, strays));
  return outcome;
}

export async function exportPlayersSite(job: Job, input: Input, folder: SiteFolder): Promise<Outcome> {
  const whole = await job.campaign();
  const reveal = revealFor(whole, input);
  const targets: Target[] = [];
  const proseProblems: ProseProblem[] = [];
  const omissions: Omission[] = [];
  for (const campaign of campaignsWithSites(whole)) {
    const view = await playersSiteView(campaign, reveal, job.pace, (omission) => omissions.push(omission));
    omissions.push(...unreadableFormulas(view));
    proseProblems.push(...(await proseHealth(campaign, view, job.pace)));
    targets.push({ campaign, view });
  }
  for (const warning of atMost(MOST_WARNINGS, syncWarnings(whole.vault))) job.warn(warning);
  checkProse(job, proseProblems, input.strict === true);

  const exportFrom = (storage: Storage): ReturnType<typeof exportAll> =>
    exportAll({ ...job, storage }, folder, targets, reveal);
  const isOwnFolder = folder.location === job.host.locate(whole.config.site_folder);
  const { revealed, exported } = await (isOwnFolder
    ? rememberingSiteSource(job, whole, reveal, exportFrom)
    : exportFrom(job.storage));
  const newlyVisible = revealed.flatMap(({ campaign, page: { id, name, level } }) => {
    const entity = entityWithId(campaign, id);
    return entity
      ? [{ path: entity.note.path, name, visibility: level, reason: playerAccess(campaign, reveal).of(entity).reason }]
      : [];
  });
  const sessions = new Set(revealed.flatMap(({ page }) => (page.type === "session" ? page.name : [])));
  const lines = newlyVisible.map(({ name, visibility, reason }) => {
    const part = sessions.has(name) ? "its record of play" : "as a card";
    return `  ${name} (${visibility === "full" ? "in full" : part}), because ${reason}`;
  });
  const notDrawn = distinctOmissions(omissions);
  const newLines = lines.length > 0 ? ["Newly visible:", ...atMost(MOST_LISTED, lines)].join("\n") : undefined;
  return {
    summary: [
      `Exported the site: ${describeCounts(exported)}.`,
      ...(targets.length > 1
        ? [`Each campaign has a site of its own there: ${listed(targets.map(({ view }) => view.title))}.`]
        : []),
      ...(targets.some(({ view }) => everySession(view).length > 0) ? [] : [whyNoSession(whole, reveal)]),
      ...(lines.length > 0 ? [`Newly visible to players: ${count(lines.length, "note")}.`] : []),
      ...summariseOmissions(notDrawn),
    ],
    text: [newLines, listOmissions(notDrawn)].filter(Boolean).join("\n\n") || undefined,
    site: `${folder.location}/index.html`,
    data: { exported, newlyVisible, proseProblems, notDrawn },
  };
}
