import { keyIn, notesNamed, wordsIn } from "../../../../campaign/claims/reading/fields";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { isCut } from "../../../../campaign/claims/reading/play";
import { wordsOf } from "../../../../text/fold";
import { fieldOf, flagOf } from "../../../../vault/values";
import { evidenceAt } from "../../evidence";
import { clue, note, type RuleDocs } from "../../example";
import { setField } from "../../fixes";
import { cluesOf, type Clue } from "../../reading/clues";
import type { Fault, Rule } from "../../rule";

function isRedHerring({ entity }: Clue): boolean {
  const marks = [wordsIn(entity, "clue_type"), wordsIn(entity, "reliability"), ...entity.note.tags.map(wordsOf)];
  return (
    flagOf(fieldOf(entity.note.data, "red_herring")) === true ||
    marks.some((mark) => /red ?herring|false|misleading/.test(mark))
  );
}

export const deadEndClue: Rule = {
  name: "dead-end-clue",
  mode: "clues",
  why: "Players will chase it for an evening and find nothing.",
  check(campaign) {
    const clues = cluesOf(campaign);
    const usesLeads = clues.some(({ entity, leadsTo }) => leadsTo.length > 0 || "leads_to" in entity.note.data);
    if (!usesLeads && notesOfType(campaign, "conclusion").length === 0) return [];
    return clues.flatMap((one): Fault[] => {
      const { entity, leadsTo, lost } = one;
      const ends = notesNamed(campaign, entity, leadsTo);
      if (lost || isRedHerring(one) || ends.length < leadsTo.length || !ends.every(isCut)) return [];
      return [
        {
          subject: entity.path,
          cause: `${entity.path} alone`,
          severity: "warning",
          title: `The clue ${entity.name} leads ${ends.length > 0 ? "only to a cut scene" : "nowhere"}`,
          evidence: [evidenceAt({ source: entity, field: keyIn(entity, "leads_to") })],
          fixes: [setField(entity, "red_herring", true, "Mark it as a red herring")],
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A clue that leads to nothing, or only to a cut scene, in a vault that says where clues lead.",
  examples: [
    {
      when: "one clue has no lead",
      notes: { "Clues/Ink": clue("Maud did it", "Office"), "Clues/Feather": "" },
      quiet: {
        "it is a red herring": { "Clues/Feather": note({ tags: ["red-herring"] }) },
        "no clue has one": { "Clues/Ink": "" },
      },
    },
  ],
});
