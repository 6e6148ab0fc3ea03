// What `**Age:** 62` lines, inline fields, infoboxes, tables and stat blocks say.
import type { Span } from "../../../text/spans";
import { hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Claim } from "../claim";
import { labelledLines, tableRows } from "../reading/labels";
import { ANCESTRY } from "../sentences/words";
import { FULL_NAME, subjectOf, withoutNote } from "../subjects";
import { factOf, HAS_OTHER, statedBy } from "./keys";
import { isTieLabel, tieOfLabel } from "./ties";
import { nameIn, noteNamedBy, subjectNamedBy, topicOf } from "./topics";

/** "Medium humanoid (elf)" heads a printed stat block, and `subtype: elf` stands in one of Fantasy Statblocks. */
const STAT_BLOCK = new RegExp(`(?:(?:small|medium) humanoid \\(|^subtype: "?)(${ANCESTRY})(?=[)"]|\\s*$)`, "im");

export function fromLabels(campaign: Campaign, source: Entity): Claim[] {
  const claims: Claim[] = [];
  const add = (label: string, topic: Entity | string | undefined, span: Span & { value: string }): void => {
    const claim = { source, span, value: span.value, voice: "narration", plain: true } as const;
    if (!topic || !span.value) return;
    if (typeof topic !== "string") {
      const attribute = factOf(campaign, label, topic);
      const [subject, other] = [subjectOf(campaign, topic), subjectNamedBy(campaign, source, span.value)];
      const tie = other && tieOfLabel(campaign, label, subject, other);
      if (attribute)
        claims.push({ ...claim, attribute, subject, other: HAS_OTHER.test(attribute) ? other : undefined });
      else if (tie) claims.push({ ...claim, attribute: "related", subject, other, value: tie, plain: false });
      return;
    }
    // Of someone with no note, only what cannot change is worth comparing.
    const attribute = statedBy(label).find(([fact]) =>
      /^(age|ancestry|class|born|died|founded|fell|leader)$/.test(fact),
    )?.[0];
    if (attribute && FULL_NAME.test(topic))
      claims.push({ ...claim, attribute, subject: { ...withoutNote(topic), doubtful: !topic.includes(" ") } });
  };
  for (const line of labelledLines(source))
    if (statedBy(line.label).length > 0 || isTieLabel(campaign, line.label))
      add(line.label, topicOf(campaign, source, line), line);
  for (const row of tableRows(source)) {
    if (![...row.keys()].some((title) => statedBy(title).length > 0)) continue;
    const first = [...row.values()][0]?.value ?? "";
    const topic = noteNamedBy(campaign, source, first) ?? nameIn(first);
    for (const [title, cell] of [...row].slice(1)) add(title, topic, cell);
  }
  const block = hasType(campaign, source, "character") ? STAT_BLOCK.exec(source.note.text) : null;
  if (block?.[1]) {
    const end = block.index + block[0].length;
    add("ancestry", source, { start: end - block[1].length, end, value: block[1] });
  }
  return claims;
}
