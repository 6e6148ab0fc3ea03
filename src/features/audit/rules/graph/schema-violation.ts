import { groupBy } from "../../../../basics/collections";
import type { Campaign } from "../../../../campaign/campaign";
import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import { keyIn } from "../../../../campaign/claims/reading/fields";
import { type NotePlace } from "../../../../campaign/claims/reading/place";
import { readStatus } from "../../../../campaign/claims/reading/status";
import type { Entity } from "../../../../campaign/entity";
import { validateProperties, type Violation } from "../../../../conventions/schema/validate";
import { bareWords, typeOfWords } from "../../../../conventions/schema/vocabulary";
import { wordsOf } from "../../../../text/fold";
import { createSpellingIndex } from "../../../../text/spelling";
import { fieldOf, textOf } from "../../../../vault/values";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { askFor, rewrite } from "../../fixes";
import type { Fault, Rule } from "../../rule";

type Breach = NotePlace & Violation & { value: string; likely?: string };

function nearest(allowed: readonly string[], value: string): string | undefined {
  const [near = readStatus(value)] = createSpellingIndex(allowed.map((one) => one.toLowerCase())).near(
    value.toLowerCase(),
  );
  return allowed.find((one) => one.toLowerCase() === near);
}

function misspeltType({ schema }: Campaign, source: Entity): Breach[] {
  const value = textOf(source.note.data.type) ?? "";
  if (!value || schema.types.has(value)) return [];
  const words = bareWords(value);
  const isKnown = [...schema.types.keys()].some((type) => wordsOf(type) === words) || typeOfWords(words);
  const likely =
    isKnown || value.length < 5 || schema.types.has(words.replace(/s$/, ""))
      ? undefined
      : nearest([...schema.types.keys()], value);
  return likely ? [{ source, field: "type", missing: false, expected: "one of the types there", value, likely }] : [];
}

const allBreaches = acrossNotes((campaign, source): Breach[] => {
  const type = source.note.problem ? undefined : campaign.schema.types.get(source.type ?? "");
  const breaches = (type ? validateProperties(type, source.note.data) : []).map((violation): Breach => {
    const value = textOf(fieldOf(source.note.data, violation.field)) ?? "";
    const allowed = type?.fields[violation.field];
    const field = keyIn(source, violation.field) ?? violation.field;
    return { ...violation, source, field, value, likely: Array.isArray(allowed) ? nearest(allowed, value) : undefined };
  });
  return [...breaches, ...misspeltType(campaign, source)];
});

export const schemaViolation: Rule = {
  name: "schema-violation",
  mode: "graph",
  why: "Audits and the site pass over what they cannot read.",
  check(campaign) {
    const breaches = allBreaches(campaign);
    return [...groupBy(breaches, ({ source, field, value }) => `${source.type} ${field} ${value}`)].flatMap(
      ([subject, same]): Fault[] => {
        const [first] = same;
        if (!first) return [];
        const { source, field, value, missing, expected, likely } = first;
        // The same strange value in several notes is the GM's own use of the property, and no slip.
        const isHabit = same.length > 1 && !likely && !missing;
        const who = same.length > 1 ? `${same.length} notes have` : `${source.name} has`;
        return [
          {
            subject,
            cause: `${source.path} ${field} value`,
            // A note that only its folder types has never claimed to follow the schema.
            severity: !isHabit && same.some((breach) => "type" in breach.source.note.data) ? "warning" : "info",
            title: missing
              ? `${who} no ${field}, which the schema requires`
              : `${who} an invalid ${field}${value && `, "${value}"`}`,
            detail: `By _meta/entity-types.md it should be ${expected}.`,
            evidence: same.map((breach) => evidenceAt(breach)),
            fixes: [
              ...(likely ? [rewrite(same, likely, `Set ${field} to ${likely}`)] : []),
              askFor(same, field, `Give the ${field}`),
            ],
          },
        ];
      },
    );
  },
};

export const docs = (): RuleDocs => ({
  finds: "A property that is missing or of the wrong kind by `_meta/entity-types.md`, and a misspelt `type`.",
  examples: [
    {
      when: "a number is a word",
      notes: { Pell: note({ type: "pc", level: "high" }) },
      quiet: { "it is only in quotes": { Pell: note({ type: "pc", level: "3" }) } },
      answer: "3",
    },
    {
      when: "a type is misspelt",
      notes: { Saltmere: note({ type: "locaton" }) },
      quiet: { "it is a type of your own": { Saltmere: note({ type: "port" }) } },
      answer: "location",
    },
  ],
});
