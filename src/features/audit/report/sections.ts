import { groupBy, sum } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { auditedNotes } from "../../../campaign/claims/reading/notes";
import { playedSessions } from "../../../campaign/sessions/sessions";
import { toTable } from "../../../markdown/writing";
import { capitalize, count } from "../../../text/phrasing";
import { SEVERITIES, type ClueMap, type Evidence, type Finding } from "../finding";
import { linkedPaths } from "../reading/links";
import { auditedRelationships } from "../reading/relationships";
import type { Scope } from "../scope";
import type { ReportText } from "./text";

const MOST_PLACES = 8;
const MOST_CONCLUSIONS = 100;
/** Beyond this many clues a diagram cannot be read. */
const MOST_DRAWN = 40;

export function overview(campaign: Campaign, words: ReportText, mode: string, scope: Scope): string {
  const notes = auditedNotes(campaign).filter(({ path }) => scope.holds(path));
  const byType = [...groupBy(notes, ({ type }) => campaign.schema.types.get(type ?? "")?.plural ?? "Other notes")];
  const figures = [
    ["Notes", notes.length],
    ...byType.sort(([, a], [, b]) => b.length - a.length).map(([plural, own]) => [words.text(plural), own.length]),
    ["Played sessions", playedSessions(campaign).filter(({ entity }) => scope.holds(entity.note.path)).length],
    ["Links from one note to another", sum(notes.map((entity) => linkedPaths(campaign, entity).length))],
    ["Relationships", auditedRelationships(campaign).filter(({ from }) => scope.holds(from.path)).length],
  ];
  const audits = mode === "full" ? "All five audits" : `The ${mode} audit`;
  const where = scope.kind === "vault" ? "the whole vault" : `the ${scope.kind} ${words.text(scope.name)}`;
  const table = toTable(
    ["What", "Count"],
    figures.map((row) => row.map(String)),
  );
  return ["## Scope", `${audits}, of ${where}, on ${campaign.today}.`, "## Vault statistics", table].join("\n\n");
}

export function entry(words: ReportText, finding: Finding, decision: string): string {
  const { id, title, detail, evidence, fix, by } = finding;
  const place = ({ path, line, field, quote }: Evidence): string => {
    const where = [words.note(path), line && `line ${line}`, field && !quote && words.text(field)].filter(Boolean);
    return `- ${where.join(", ")}${quote ? `: ${words.text(quote)}` : ""}`;
  };
  const shown = evidence.slice(0, MOST_PLACES);
  const paths = shown.map(({ path }) => path);
  const more = evidence.length > MOST_PLACES ? [`- and ${count(evidence.length - MOST_PLACES, "more place")}`] : [];
  const footer = [
    by && "**Found by a model.**",
    fix && `**Fix:** ${words.text(fix)}.`,
    `**Decision:** ${decision}.`,
    `\`${id}\``,
  ];
  return [
    `### ${words.linked(title, paths)}`,
    words.linked(detail, paths),
    [...shown.map(place), ...more].join("\n"),
    footer.filter(Boolean).join(" "),
  ].join("\n\n");
}

export function clueMapSection(words: ReportText, map: ClueMap): string {
  const shown = map.slice(0, MOST_CONCLUSIONS);
  const lines = shown.flatMap(({ conclusion, path, clues }) => [
    `- ${path ? words.note(path) : words.text(conclusion)} (${count(clues.length, "clue")})`,
    ...clues.map(({ path, places, state }) => `  - ${[words.note(path), ...places.map(words.text), state].join(", ")}`),
  ]);
  if (map.length > shown.length) lines.push(`- and ${count(map.length - shown.length, "more conclusion")}`);
  const drawn = map.length + sum(map.map(({ clues }) => clues.length)) <= MOST_DRAWN ? [diagram(words, map)] : [];
  return ["## Clue map", ...drawn, lines.join("\n")].join("\n\n");
}

function diagram(words: ReportText, map: ClueMap): string {
  const ids = new Map<string, number>();
  const node = (key: string, label: string): string => {
    if (!ids.has(key)) ids.set(key, ids.size);
    return `n${ids.get(key)}["${words.clean(label).replace(/[^\p{L}\p{N} ,.'-]/gu, "")}"]`;
  };
  const edges = map.flatMap(({ conclusion, path, clues }) => {
    const end = node(path ?? conclusion, conclusion);
    const leads = clues.map(
      (clue) => `${node(clue.path, clue.name)} ${clue.state === "found" ? "-->" : "-.->"} ${end}`,
    );
    return leads.length > 0 ? leads : end;
  });
  return ["```mermaid", "flowchart LR", ...edges, "```"].join("\n");
}

/** `states` has what became of each finding. */
export function totals(findings: readonly Finding[], states: Map<Finding, string>, fixed: number): string {
  const columns = ["open", "skipped", "dismissed"];
  const rows = SEVERITIES.map((severity) => {
    const own = findings.filter((finding) => finding.severity === severity);
    return [
      capitalize(severity),
      ...columns.map((state) => String(own.filter((one) => states.get(one) === state).length)),
    ];
  });
  return ["## Totals", toTable(["Severity", ...columns.map(capitalize)], rows), `Fixed today: ${fixed}.`].join("\n\n");
}

export function nextSteps(open: readonly Finding[]): string {
  const [critical = 0, warnings = 0, infos = 0] = SEVERITIES.map(
    (severity) => open.filter((one) => one.severity === severity).length,
  );
  const fixable = open.filter(({ fix }) => fix).length;
  const steps = [
    critical > 0 && `Settle ${count(critical, "critical finding")} before the next session: players would notice.`,
    fixable > 0 && `Review ${count(fixable, "ready fix", "ready fixes")} in the Findings tab.`,
    warnings > 0 && `Read ${count(warnings, "warning")} while you prepare.`,
    infos > 0 && `Leave ${count(infos, "piece")} of housekeeping for a quiet day.`,
  ].filter(Boolean);
  return `## Next steps\n\n${steps.map((step, index) => `${index + 1}. ${step}`).join("\n") || "Nothing is open. Go and play."}`;
}
