import { unique } from "../../../../basics/collections";
import type { Campaign } from "../../../../campaign/campaign";
import { lineAround, textIn } from "../../../../campaign/claims/reading/place";
import { subjectsOf } from "../../../../campaign/claims/subjects";
import type { Entity } from "../../../../campaign/entity";
import { singularsOf } from "../../../../text/english";
import type { UsualQuestion } from "./question";

const STATS: Record<string, string> = {
  AC: "ac|armou?r[ _]?class",
  HP: "hp|hit[ _]?points",
  CR: "cr|challenge(?:[ _]?rating)?",
  Speed: "speed",
};
const STAT = `(?<stat>${Object.values(STATS).join("|")})`;
const WHO = "(?:the |an? )?(?<who>.+)";

/** Folding a question drops the apostrophe of "the hound's", which then reads as a plural. Rulebooks count too. */
function creatureCalled(campaign: Campaign, name: string): Entity | undefined {
  const paths = [name, ...singularsOf(name)].map(
    (form) => subjectsOf(campaign).named(form)?.key ?? campaign.vault.resolve(form, ""),
  );
  return campaign.byPath.get(paths.find(Boolean) ?? "");
}

export const statOfCreature: UsualQuestion = {
  patterns: [
    new RegExp(`^(?:(?:what is|whats|what are) )?(?:the )?${STAT} (?:of|for) ${WHO}$`),
    new RegExp(`^(?:how many|how much|what) ${STAT} (?:does|do|has|is) ${WHO} (?:have|got)$`),
    new RegExp(`^(?:(?:what is|whats|what are) )?${WHO} ${STAT}$`),
  ],
  answer(campaign, { who = "", stat = "" }) {
    const creature = creatureCalled(campaign, who);
    const [label, words] = Object.entries(STATS).find(([, one]) => new RegExp(`^(?:${one})$`).test(stat)) ?? [];
    if (!creature) return undefined;
    const { note, path, name } = creature;
    // As a property, in a stat block's code, as a bold label or in a table's row.
    const written = new RegExp(`^[-*_>|" \\t]*(?:${words})[*_:|=" \\t]+(\\d+(?:/\\d+)?(?: ?ft)?)(?![\\dd])`, "gim");
    const found = [...note.text.matchAll(written)];
    const [value, other] = unique(found.map(([, number]) => number));
    // A note with two values may hold several creatures.
    if (!found[0] || other) return undefined;
    return {
      answer: `${name}: ${label} ${value}.`,
      sources: [{ path, name, quote: textIn(note, lineAround(note, found[0].index)) }],
    };
  },
};
