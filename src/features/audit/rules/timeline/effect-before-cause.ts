import { isBefore } from "../../../../campaign/calendar/game-dates";
import { hasType, type Campaign } from "../../../../campaign/campaign";
import { distinctHappenings, happeningOf, namedIn, type Happening } from "../../../../campaign/claims/happenings";
import { linkedIn } from "../../../../campaign/claims/reading/fields";
import { wordsAround } from "../../../../campaign/claims/reading/mentions";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { askFor } from "../../fixes";
import { auditedRelationships } from "../../reading/relationships";
import type { Fault, Rule } from "../../rule";

const TO_CAUSE =
  "caused_by cause follows after preceded_by triggered_by result_of depends_on requires consequence_of".split(" ");
const TO_EFFECT =
  "caused causes effects consequences leads_to led_to precedes before followed_by triggered triggers resulted_in".split(
    " ",
  );
const BECAUSE =
  /\b(after|following|because of|(caused|triggered|sparked|provoked) by|(result|consequence|wake|aftermath) of|(revenge|retaliation|reprisal) for|response to)( the)? $/i;

type Pair = [cause: Happening | undefined, effect: Happening | undefined];

function pairsOf(campaign: Campaign): Pair[] {
  const pairs: Pair[] = [];
  for (const happening of distinctHappenings(campaign)) {
    const { source, entry } = happening;
    for (const cause of entry ? [] : linkedIn(campaign, source, ...TO_CAUSE))
      pairs.push([happeningOf(campaign, cause), happening]);
    for (const effect of entry ? [] : linkedIn(campaign, source, ...TO_EFFECT))
      pairs.push([happening, happeningOf(campaign, effect)]);
    for (const { path, span } of namedIn(campaign, happening)) {
      const named = campaign.byPath.get(path);
      if (!named || !span || !hasType(campaign, named, "event") || !BECAUSE.test(wordsAround(source, span).before))
        continue;
      pairs.push([happeningOf(campaign, named), happening]);
    }
  }
  for (const { from, to, type, details } of auditedRelationships(campaign)) {
    if (to && details && TO_CAUSE.includes(type)) pairs.push([happeningOf(campaign, to), happeningOf(campaign, from)]);
    if (to && details && TO_EFFECT.includes(type)) pairs.push([happeningOf(campaign, from), happeningOf(campaign, to)]);
  }
  return pairs;
}

export const effectBeforeCause: Rule = {
  name: "effect-before-cause",
  mode: "timeline",
  why: "A player who keeps dates will take it for a clue.",
  check: (campaign) =>
    pairsOf(campaign).flatMap(([cause, effect]): Fault[] => {
      if (!cause || !effect || !isBefore(effect.date, cause.date)) return [];
      const what = effect.entry ? `An entry in ${effect.source.name}` : effect.source.name;
      return [
        {
          subject: `${cause.source.path} ${effect.source.path} ${effect.entry ? effect.text : ""}`,
          severity: "critical",
          title: `${what} is dated before its cause, ${cause.source.name}`,
          detail: `The effect is on ${effect.date.text} and the cause on ${cause.date.text}.`,
          evidence: [evidenceAt(effect), evidenceAt(cause)],
          fixes: [askFor([effect], "Date", "Give the effect another date")],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds:
    'Something dated before what caused it, by `caused`, `caused_by`, `leads_to`, `follows` and the like, or by words such as "in revenge for".',
  examples: [
    {
      when: "a riot comes before the fire that caused it",
      notes: {
        "Events/Fire": note({ date: "August 11, 1814" }),
        "Events/Riot": note({ date: "1814-08-02", caused_by: "[[Fire]]" }),
      },
      quiet: { "the dates are too vague to tell": { "Events/Fire": note({ date: "Summer 1814" }) } },
      answer: "1814-08-12",
    },
    {
      when: "a timeline says so",
      notes: {
        "Events/Fire": note({ date: "1814-10-20" }),
        Timeline: "## October 1814\n\n- **Oct 12** — Riots break out after the [[Fire]].",
      },
      quiet: {
        "it says before": { Timeline: "## October 1814\n\n- **Oct 12** — Riots break out before the [[Fire]]." },
      },
      answer: "Oct 21",
    },
  ],
});
