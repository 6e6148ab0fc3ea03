import { viewFor } from "../../audience/player-view";
import { withDerivedProse } from "../../audience/prose/derived";
import { describeProblem, proseHealth, type ProseProblem } from "../../audience/prose/health";
import { GM } from "../../audience/reader";
import { pacedPlayerAccess, type Access } from "../../audience/visibility";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { textInput, type Input, type Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { REVEAL_MODES, type Reveal } from "../../conventions/schema/config";
import { count } from "../../text/phrasing";
import { exportSite, exportStopped, playersSiteView, type ExportJob, type ExportResult } from "../export/export";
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

function runExport(job: Job, what: Pick<ExportJob, "campaign" | "folder" | "view" | "reveal">): Promise<ExportResult> {
  return exportSite({
    ...what,
    vault: job.storage,
    pace: job.pace,
    progress: (label, done, total) => job.progress(label, done, total),
    warn: (message) => job.warn(message),
  });
}

function describeCounts({ files, written, removed }: Omit<ExportResult, "revealed">): string {
  return `${count(files, "file")}, ${written} of them new or changed${removed > 0 ? `, and ${removed} removed` : ""}`;
}

export async function gmSite(job: Job, input: Input): Promise<Outcome> {
  job.progress("Exporting the site");
  const folder = await destination(job, textInput(input, "out"), "gm");
  const campaign = await job.campaign();
  const view = await withDerivedProse(campaign, await viewFor(campaign, GM, { pace: job.pace }), job.pace);
  const { files, written, removed } = await runExport(job, { campaign, folder, view, reveal: "all" });
  const exported = { files, written, removed };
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
  const campaign = await job.campaign();
  const reveal = revealFor(campaign, input);
  const view = await playersSiteView(campaign, reveal, job.pace);
  const proseProblems = await proseHealth(campaign, view, job.pace);
  checkProse(job, proseProblems, input.strict === true);

  const { revealed, ...exported } = await runExport(job, { campaign, folder, view, reveal });
  const access = await accessFor(campaign, input, job.pace);
  const newlyVisible = revealed.flatMap(({ id, name, level }) => {
    const entity = campaign.byPath.get(id);
    return entity ? [{ path: id, name, visibility: level, reason: access.of(entity).reason }] : [];
  });
  const lines = newlyVisible.map(
    ({ name, visibility, reason }) =>
      `  ${name} (${visibility === "full" ? "in full" : "as a card"}), because ${reason}`,
  );
  return {
    summary: [
      `Exported the site: ${describeCounts(exported)}.`,
      ...(lines.length > 0 ? [`Newly visible to players: ${count(lines.length, "note")}.`] : []),
    ],
    text: lines.length > 0 ? ["Newly visible:", ...atMost(MOST_LISTED, lines)].join("\n") : undefined,
    site: `${folder.location}/index.html`,
    data: { exported, newlyVisible, proseProblems },
  };
}
