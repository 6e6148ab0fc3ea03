import { viewFor } from "../../audience/player-view";
import { withDerivedProse } from "../../audience/prose/derived";
import { describeProblem, type ProseProblem } from "../../audience/prose/health";
import { GM } from "../../audience/reader";
import { pacedPlayerAccess, type Access } from "../../audience/visibility";
import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { textInput, type Input, type Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { REVEAL_MODES, type Reveal } from "../../conventions/schema/config";
import { count } from "../../text/phrasing";
import { exportSite, type Export, type Exported } from "../export/export";
import type { Manifest } from "../export/folder";
import { recallExport } from "../export/memory";
import { sourcesOf, type Setting } from "../export/sources";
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
  if (fatal.length > 0)
    throw new UserError(
      ["The export was stopped, and the site is as it was.", ...atMost(MOST_LISTED, fatal)].join("\n"),
    );
  for (const line of atMost(MOST_WARNINGS, problems.map(describeProblem))) job.warn(line);
}

async function settingFor(job: Job, input: Input, audience: Manifest["audience"]): Promise<Setting> {
  job.progress("Exporting the site");
  const folder = await destination(job, textInput(input, "out"), audience);
  const { storage: vault, pace } = job;
  const campaign = await job.campaign();
  return { campaign, vault, folder, pace, memory: await recallExport(vault, folder) };
}

async function run(job: Job, what: Omit<Export, "progress" | "warn">): Promise<Exported & { counts: string }> {
  const exported = await exportSite({
    ...what,
    progress: (label, done, total) => job.progress(label, done, total),
    warn: (message) => job.warn(message),
  });
  const { files, written, removed } = exported;
  return {
    ...exported,
    counts: `${count(files, "file")}, ${written} of them new or changed${removed > 0 ? `, and ${removed} removed` : ""}`,
  };
}

export async function gmSite(job: Job, input: Input): Promise<Outcome> {
  const setting = await settingFor(job, input, "gm");
  const { campaign, folder } = setting;
  const { counts, files, written, removed } = await run(job, {
    ...setting,
    view: await withDerivedProse(campaign, await viewFor(campaign, GM, { pace: job.pace }), job.pace),
  });
  return {
    summary: [`Exported the GM's copy: ${counts}. It holds every secret, so do not publish it.`],
    site: `${folder.location}/index.html`,
    data: { exported: { files, written, removed } },
  };
}

export async function site(job: Job, input: Input): Promise<Outcome> {
  if (input.gm === true) return gmSite(job, input);
  const setting = await settingFor(job, input, "players");
  const { campaign, folder } = setting;
  const sources = await sourcesOf(setting, revealFor(campaign, input));
  const { view, access, prose } = sources;
  checkProse(job, prose, input.strict === true);

  const { counts, files, written, removed, revealed } = await run(job, { ...setting, view, sources });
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
      `Exported the site: ${counts}.`,
      ...(lines.length > 0 ? [`Newly visible to players: ${count(lines.length, "note")}.`] : []),
    ],
    text: lines.length > 0 ? ["Newly visible:", ...atMost(MOST_LISTED, lines)].join("\n") : undefined,
    site: `${folder.location}/index.html`,
    data: { exported: { files, written, removed }, newlyVisible, proseProblems: prose },
  };
}
