import { groupBy } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { capitalize, count } from "../../../text/phrasing";
import type { ChangeSet } from "../../../vault/changes";
import { createDraft } from "../../../vault/draft";
import { safeFileName } from "../../../vault/paths";
import { composeNote } from "../../../vault/properties";
import { readRegion, writeRegion } from "../../../vault/regions";
import { SEVERITIES, type ClueMap, type Finding } from "../finding";
import type { Scope } from "../scope";
import { readBlocks, writeBlocks, type Block } from "./blocks";
import { clueMapSection, entry, nextSteps, overview, totals } from "./sections";
import { reportTextFor, type ReportText } from "./text";

const REGION = "findings";
/** For each rule and severity. The panel and `--json` have them all. */
const MOST_LISTED = 50;

export interface Decisions {
  skipped?: readonly string[];
  fixed?: readonly { finding: Finding; how: string }[];
}

export interface Report extends Decisions {
  /** A mode, or "full". */
  mode: string;
  scope: Scope;
  /** All findings, the dismissed ones too. */
  findings: readonly Finding[];
  clueMap: ClueMap;
  notChecked: string[];
}

export function reportPath(campaign: Campaign, mode: string, scope: Scope): string {
  const part = scope.name && `_${safeFileName(reportTextFor(campaign).clean(scope.name)).slice(0, 60).trim()}`;
  return `${campaign.config.reports_folder}/QA_${mode}${part}_${campaign.today}.md`;
}

function listing(
  words: ReportText,
  heading: string,
  findings: readonly Finding[],
  states: Map<Finding, string>,
): Block[] {
  const entries = [...groupBy(findings, ({ rule }) => rule)].flatMap(([rule, own]) => {
    const blocks = own.slice(0, MOST_LISTED).map((finding): Block => {
      const state = states.get(finding) ?? "";
      const decision = finding.dismissed ? `not a problem (${words.text(finding.dismissed)})` : state;
      return { key: finding.id, state, text: entry(words, finding, decision) };
    });
    const rest = `The Findings tab has ${count(own.length - MOST_LISTED, "more finding")} of the rule ${rule}.`;
    return own.length > MOST_LISTED ? [...blocks, { key: `more-${heading}-${rule}`, text: rest }] : blocks;
  });
  return findings.length > 0
    ? [{ key: heading, text: `## ${capitalize(heading)} (${findings.length})` }, ...entries]
    : [];
}

/** The report of the day. It keeps the day's earlier decisions, and whatever the GM wrote in it. */
export function planReport(campaign: Campaign, report: Report): ChangeSet {
  const { mode, scope, findings, clueMap } = report;
  const words = reportTextFor(campaign);
  const draft = createDraft(campaign.vault);
  const path = reportPath(campaign, mode, scope);
  if (!draft.exists(path))
    draft.create(path, composeNote({ type: "report", mode, date: campaign.today, publish: false }));
  const earlier = readBlocks(readRegion(draft.read(path) ?? "", REGION) ?? "");

  const skipped = new Set([
    ...(report.skipped ?? []),
    ...earlier.flatMap(({ key, state }) => (state === "skipped" ? key : [])),
  ]);
  const stateOf = ({ id, dismissed }: Finding): string =>
    (dismissed ? "dismissed" : undefined) ?? (skipped.has(id) ? "skipped" : "open");
  const states = new Map(findings.map((finding) => [finding, stateOf(finding)]));
  const open = findings.filter(({ dismissed }) => !dismissed);

  const stillFound = new Set(findings.map(({ id }) => id));
  const justFixed = (report.fixed ?? []).map(({ finding: { id, title }, how }): Block => ({
    key: id,
    state: "fixed",
    text: `${words.text(title)}. **Decision:** fixed (${words.text(how)}).`,
  }));
  const fixed = [...earlier.filter(({ state }) => state === "fixed"), ...justFixed].filter(
    ({ key }) => !stillFound.has(key),
  );

  const blocks: Block[] = [
    { key: "scope", text: overview(campaign, words, mode, scope) },
    ...(report.notChecked.length > 0
      ? [{ key: "not-checked", text: ["## Not checked", ...report.notChecked].join("\n\n") }]
      : []),
    ...SEVERITIES.flatMap((severity) =>
      listing(
        words,
        severity,
        open.filter((finding) => finding.severity === severity),
        states,
      ),
    ),
    ...listing(
      words,
      "dismissed",
      findings.filter(({ dismissed }) => dismissed),
      states,
    ),
    ...(fixed.length > 0 ? [{ key: "fixed", text: `## Fixed (${fixed.length})` }, ...fixed] : []),
    ...(clueMap.length > 0 ? [{ key: "clues", text: clueMapSection(words, clueMap) }] : []),
    { key: "totals", text: totals(findings, states, fixed.length) },
    { key: "next", text: nextSteps(open) },
  ];
  draft.edit(path, (text) => writeRegion(text, REGION, writeBlocks(blocks, earlier)));
  return draft.changeSet("Write the audit report");
}
