import type { Campaign } from "../campaign/campaign";
import type { ChangeSet } from "../vault/changes";
import { createDraft } from "../vault/draft";
import { wikiLink } from "../vault/links";
import { escapeMarkdown } from "../vault/markdown";
import { composeNote } from "../vault/properties";
import { writeRegion } from "../vault/regions";
import { capitalize } from "../vault/text";
import { SEVERITIES, type Finding } from "./rule";

export function reportPath({ config, today }: Campaign, mode: string): string {
  return `${config.reports_folder}/QA_${mode}_${today}.md`;
}

export function planReport(campaign: Campaign, mode: string, findings: readonly Finding[]): ChangeSet {
  const entry = ({ title, detail, evidence }: Finding): string => {
    const places = evidence.map(
      ({ path, line, field }) =>
        `- ${wikiLink(campaign.vault.targetFor(path))}${line ? `, line ${line}` : field ? `, ${field}` : ""}`,
    );
    return [`### ${escapeMarkdown(title)}`, escapeMarkdown(detail), places.join("\n")].join("\n\n");
  };
  const sections = SEVERITIES.flatMap((severity) => {
    const own = findings.filter((finding) => finding.severity === severity);
    return own.length > 0 ? [`## ${capitalize(severity)} (${own.length})`, ...own.map(entry)] : [];
  });

  const draft = createDraft(campaign.vault);
  const path = reportPath(campaign, mode);
  if (!draft.exists(path)) draft.create(path, composeNote({ type: "report", mode, date: campaign.today }));
  draft.edit(path, (text) => writeRegion(text, "findings", sections.join("\n\n") || "Nothing was found."));
  return draft.changeSet("Write the audit report");
}
