import { keyIn } from "../../../../campaign/claims/reading/fields";
import { statusPlace } from "../../../../campaign/claims/reading/status";
import { listed } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { clue, note, type RuleDocs } from "../../example";
import { cluesOf, conclusionsOf } from "../../reading/clues";
import type { Fault, Rule } from "../../rule";

export const cutClue: Rule = {
  name: "cut-clue",
  mode: "clues",
  why: "Players can no longer find it. Move it to a scene that you will run.",
  check: (campaign) =>
    cluesOf(campaign)
      .filter(({ lost }) => lost)
      .map((lost): Fault => {
        const { entity, scenes } = lost;
        const starved = conclusionsOf(campaign).filter(
          ({ clues, otherLeads }) =>
            clues.includes(lost) && clues.filter((other) => !other.lost).length + otherLeads < 3,
        );
        return {
          subject: entity.path,
          severity: starved.length > 0 ? "critical" : "warning",
          title: `The clue ${entity.name} is only in a cut scene, ${listed(scenes.map(({ name }) => name))}`,
          detail:
            starved.length > 0
              ? `Without it, fewer than three clues lead to ${listed(starved.map(({ name }) => name))}.`
              : undefined,
          evidence: [
            evidenceAt({ source: entity, field: keyIn(entity, "found_at") }),
            ...scenes.map((scene) => evidenceAt(statusPlace(scene))),
            ...starved.flatMap((conclusion) => (conclusion.entity ? { path: conclusion.entity.path } : [])),
          ],
        };
      }),
};

export const docs = (): RuleDocs => ({
  finds: "A clue not yet found whose every scene is cut. It is critical if a conclusion is left with fewer than three.",
  examples: [
    {
      when: "its scene is cut",
      notes: { "Clues/Ink": clue("Maud did it", "Break-in"), "Scenes/Break-in": note({ status: "cut" }) },
      quiet: { "another scene holds it": { "Scenes/Audit": note({ status: "ready", entities: ["[[Ink]]"] }) } },
    },
  ],
});
