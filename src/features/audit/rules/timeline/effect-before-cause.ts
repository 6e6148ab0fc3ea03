import { isBefore } from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import type { Claim, Subject } from "../../../../campaign/claims/claim";
import { claimsOf } from "../../../../campaign/claims/table";
import { ownDateOf, withDate, type Dated } from "../../../../campaign/claims/when";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { askFor } from "../../fixes";
import type { Fault, Rule } from "../../rule";

/** An entry of a timeline has its own date. Anything else has that of its note. */
function datesOfEnds(campaign: Campaign, claim: Claim): [cause: Dated | undefined, effect: Dated | undefined] {
  const dateOf = (end?: Subject): Dated | undefined => end && ownDateOf(campaign, campaign.byPath.get(end.key));
  return [dateOf(claim.other), claim.entry ? withDate(campaign, claim)[0] : dateOf(claim.subject)];
}

export const effectBeforeCause: Rule = {
  name: "effect-before-cause",
  mode: "timeline",
  why: "A player who keeps dates will take it for a clue.",
  check: (campaign) =>
    claimsOf(campaign)
      .of("follows")
      .flatMap((claim): Fault[] => {
        const [cause, effect] = datesOfEnds(campaign, claim);
        if (!cause || !effect || !isBefore(effect.date, cause.date)) return [];
        const what = effect.entry ? `An entry in ${effect.source.name}` : effect.source.name;
        return [
          {
            subject: `${cause.source.path} ${effect.source.path} ${effect.entry ? effect.value : ""}`,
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
