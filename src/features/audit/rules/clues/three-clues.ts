import { unique } from "../../../../basics/collections";
import { flatMapPaced } from "../../../../basics/paced";
import { hasType, type Campaign } from "../../../../campaign/campaign";
import { keyIn, linkedIn, notesNamed } from "../../../../campaign/claims/reading/fields";
import { isClosed } from "../../../../campaign/claims/reading/status";
import { wordsOf } from "../../../../text/fold";
import { count } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { clue, note, type RuleDocs } from "../../example";
import type { Severity } from "../../finding";
import { conclusionsOf, leadsOf, type Clue, type Conclusion } from "../../reading/clues";
import type { Fault, Rule } from "../../rule";

/** A clue that is found only by way of another is lost with it. */
function independent(campaign: Campaign, clues: Clue[]): Clue[] {
  const all = new Set(clues.map(({ entity }) => entity));
  const followers = new Set(clues.flatMap(({ entity }) => leadsOf(campaign, entity)));
  const free = clues.filter(({ entity, foundAt }) => {
    const needs = [...linkedIn(campaign, entity, "requires", "depends_on"), ...notesNamed(campaign, entity, foundAt)];
    return !needs.some((other) => all.has(other)) && !(followers.has(entity) && foundAt.length === 0);
  });
  return free.length > 0 ? free : clues.slice(0, 1);
}

/** The names of the places where a clue is found. Empty if it does not say. */
function placesOf(campaign: Campaign, { entity, foundAt, scenes }: Clue): string[] {
  const written = foundAt.map((place) => notesNamed(campaign, entity, [place])[0]?.name ?? place);
  return written.length > 0 ? written : scenes.map(({ name }) => name);
}

function shortfall(campaign: Campaign, { clues, otherLeads }: Conclusion): { has: string; grave: boolean } | undefined {
  const total = independent(campaign, clues).length + otherLeads;
  if (total < 3)
    return { has: `only ${count(total, total < clues.length ? "independent clue" : "clue")}`, grave: total < 2 };
  const places = clues.map((one) => placesOf(campaign, one));
  const isOnePlace =
    otherLeads === 0 && places.every(({ length }) => length > 0) && unique(places.flat().map(wordsOf)).length === 1;
  return isOnePlace ? { has: `all its clues in one place, ${places[0]?.[0]}`, grave: false } : undefined;
}

export const threeClues: Rule = {
  name: "three-clues",
  mode: "clues",
  why: "Players miss one clue and misread another, so a conclusion needs three, in at least two places.",
  check: (campaign, pace) =>
    flatMapPaced(conclusionsOf(campaign), pace, (conclusion): Fault[] => {
      const { name, entity, clues, otherLeads } = conclusion;
      const short = clues.length + otherLeads > 0 && !(entity && isClosed(entity)) && shortfall(campaign, conclusion);
      if (!short) return [];
      let severity: Severity = short.grave && hasType(campaign, entity, "conclusion") ? "critical" : "warning";
      if (hasType(campaign, entity, "scene")) severity = "info";
      const leads = clues.map(({ entity: source }) => evidenceAt({ source, field: keyIn(source, "leads_to") }));
      const subject = entity?.path ?? name;
      return [
        {
          subject,
          cause: `clues ${subject}`,
          severity,
          title: `${name} has ${short.has}`,
          evidence: entity ? [{ path: entity.path }, ...leads] : leads,
        },
      ];
    }),
};

export const docs = (): RuleDocs => {
  const two = {
    "Conclusions/Maud did it": "",
    "Clues/Ink": clue("Maud did it", "Office"),
    "Clues/Boots": clue("Maud did it", "Office"),
  };
  return {
    finds:
      "A conclusion with fewer than three independent clues, or with all of them in one place. In a vault with no conclusion notes, whatever a clue's `leads_to` names is one.",
    examples: [
      {
        when: "it has two clues",
        notes: two,
        quiet: {
          "it has a third elsewhere": { "Clues/Ledger": clue("Maud did it", "Quay") },
          "the players have reached it": { "Conclusions/Maud did it": note({ status: "solved" }) },
        },
      },
      {
        when: "all three are in one place",
        notes: { ...two, "Clues/Ledger": clue("Maud did it", "Office") },
        quiet: { "one is elsewhere": { "Clues/Ledger": "**Found at:** Quay\n**Leads to:** [[Maud did it]]" } },
      },
    ],
  };
};
