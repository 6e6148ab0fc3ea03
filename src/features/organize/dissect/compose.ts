// The Markdown and properties that a subject's note gets from its sources.
import { isShownField } from "../../../audience/questions";
import { groupBy } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { carryText, linkTo } from "../../../campaign/editing/relink";
import { escapeMarkdown } from "../../../markdown/writing";
import type { Draft } from "../../../vault/draft";
import { numberOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { joinPassages } from "../note-text/passages";
import { agree, factsInProperties, factsInText, type Fact } from "./facts";
import { isNarrative, type Excerpt, type Subject } from "./subjects";

export const isPublic = ({ source, secret }: Excerpt): boolean => source.published && !secret;

function sourceLink(draft: Draft, { source, under }: Excerpt): string {
  const link = linkTo(draft, source.note.path);
  return under && !/[#|^[\]]/.test(under) && source.note.blocks.sections.some(({ title }) => title === under)
    ? link.replace(/\||\]\]$/, (end) => `#${under}${end}`)
    : link;
}

/** The sources' own words for the note at `path`, each source's followed by a link back to it. */
export function quoted(draft: Draft, excerpts: Excerpt[], path: string): string {
  return [...groupBy(excerpts, ({ source }) => source)]
    .map(([source, own]) => {
      const text = carryText(draft, joinPassages(own, 3), source.note.path, path);
      return `${text}\n\nSource: ${sourceLink(draft, own[0] as Excerpt)}`;
    })
    .join("\n\n");
}

interface SourcedFact extends Fact {
  /** The source of the fact. Undefined if it comes from the note itself. */
  excerpt?: Excerpt;
}

export interface FactComparison {
  /** Facts that the note lacks, fit to be properties. */
  properties: Properties;
  /** For each field in dispute, every value. */
  conflicts: SourcedFact[][];
}

function asProperty(campaign: Campaign, type: string, { field, value, excerpt }: SourcedFact): unknown {
  const kind = campaign.schema.types.get(type)?.fields[field];
  const staysPrivate = excerpt && (!isPublic(excerpt) || excerpt.hasSecret);
  if (!excerpt || (staysPrivate && isShownField(campaign, type, field))) return undefined;
  if (Array.isArray(kind)) return kind.find((allowed) => allowed === value.toLowerCase());
  if (kind === "number") return numberOf(value);
  return kind === "text" || kind === "any" ? (numberOf(value) ?? value) : undefined;
}

export function compareFacts(campaign: Campaign, { entity, type }: Subject, excerpts: Excerpt[]): FactComparison {
  const findings: FactComparison = { properties: {}, conflicts: [] };
  if (isNarrative(type)) return findings;
  const held = entity ? [...factsInProperties(entity.note.data), ...factsInText(entity.note.body)] : [];
  const offered = excerpts.flatMap((excerpt) =>
    excerpt.isAside ? [] : factsInText(excerpt.text).map((fact) => ({ ...fact, excerpt })),
  );
  for (const [field, facts] of groupBy(offered, (fact) => fact.field)) {
    const values: SourcedFact[] = held.filter((fact) => fact.field === field).slice(0, 1);
    for (const fact of facts) if (!values.some(({ value }) => agree(value, fact.value))) values.push(fact);
    const property = values.length === 1 ? asProperty(campaign, type, values[0] as SourcedFact) : undefined;
    if (values.length > 1) findings.conflicts.push(values);
    else if (property !== undefined) findings.properties[field] = property;
  }
  return findings;
}

export function conflictList(draft: Draft, { conflicts }: FactComparison): string {
  const side = ({ value, excerpt }: SourcedFact): string =>
    `${excerpt ? sourceLink(draft, excerpt) : "this note"} says "${escapeMarkdown(value)}"`;
  return conflicts.map((values) => `- DRAFT, on \`${values[0]?.field}\`: ${values.map(side).join("; ")}.`).join("\n");
}
