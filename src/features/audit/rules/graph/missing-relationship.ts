import { labelledLines } from "../../../../campaign/claims/reading/labels";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { isGone, statusOf } from "../../../../campaign/claims/reading/status";
import { linkTo } from "../../../../campaign/editing/relink";
import type { Entity } from "../../../../campaign/entity";
import { fieldOf } from "../../../../vault/values";
import { note, type RuleDocs } from "../../example";
import { noteCalled } from "../../fixes";
import { auditedRelationships, edgesOf } from "../../reading/relationships";
import type { Fault, Fix, Rule } from "../../rule";

const REQUIRED = [
  {
    type: "npc",
    relationship: "located_at",
    alike: ["location", "current location", "residence", "home", "whereabouts"],
  },
  { type: "faction", relationship: "headquartered_at", alike: ["headquarters", "hq", "base", "territory", "location"] },
];

function place(entity: Entity, relationship: string): Fix {
  return {
    label: "Say where",
    asks: "Place",
    apply: (draft, campaign, answer) =>
      draft.setProperties(entity.path, { [relationship]: linkTo(draft, noteCalled(campaign, answer)) }),
  };
}

export const missingRelationship: Rule = {
  name: "missing-relationship",
  mode: "graph",
  why: "When players go looking, you will not know where.",
  check: (campaign) =>
    REQUIRED.flatMap(({ type, relationship, alike }) => {
      const placed = new Set<Entity>();
      for (const written of auditedRelationships(campaign)) if (written.type === relationship) placed.add(written.from);
      for (const edge of edgesOf(campaign)) if (edge.type === relationship) placed.add(edge.subject);
      const all = notesOfType(campaign, type).filter(({ canon, note }) => canon !== "STUB" && !note.problem);
      const lacking = all.filter(
        (entity) =>
          !placed.has(entity) &&
          !isGone(statusOf(entity)) &&
          fieldOf(entity.note.data, relationship, ...alike) === undefined &&
          !labelledLines(entity).some(({ label }) => alike.includes(label)),
      );
      const isTheCustom = placed.size > 0 && lacking.length * 2 <= all.length;
      return (isTheCustom ? lacking : []).map((entity): Fault => ({
        subject: entity.path,
        severity: "info",
        title: `${entity.name} is missing its ${relationship} relationship`,
        evidence: [{ path: entity.path, field: relationship }],
        fixes: [place(entity, relationship)],
      }));
    }),
};

export const docs = (): RuleDocs => ({
  finds:
    "An NPC with no `located_at`, or a faction with no `headquartered_at`, where at least half of them have one. Stubs and the dead need none.",
  examples: [
    {
      when: "one of two NPCs is nowhere",
      notes: { "NPCs/Maud": note({ located_at: "[[Saltmere]]" }), "NPCs/Osk": "", "Places/Saltmere": "" },
      quiet: {
        "he is a stub": { "NPCs/Osk": note({ canon_status: "STUB" }) },
        "nobody has a place": { "NPCs/Maud": "" },
      },
      answer: "Saltmere",
    },
  ],
});
