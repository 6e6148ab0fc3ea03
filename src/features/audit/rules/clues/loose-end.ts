import type { Campaign } from "../../../../campaign/campaign";
import type { Claim } from "../../../../campaign/claims/claim";
import { isTouchedLater } from "../../../../campaign/claims/loose-ends";
import { lineKey } from "../../../../campaign/claims/reading/place";
import { sessionsSince, SEVERAL_SESSIONS } from "../../../../campaign/claims/reading/play";
import { statusOf } from "../../../../campaign/claims/reading/status";
import { claimsOf } from "../../../../campaign/claims/table";
import { sessionInWords } from "../../../../campaign/sessions/references";
import { shorten } from "../../../../markdown/writing";
import { count } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { played, quietSessions, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

function isDropped(campaign: Campaign, claim: Claim): boolean {
  const { session, subject, voice } = claim;
  if (!session || session.aside !== undefined || voice !== "narration") return false;
  // A promise dies with whoever made it or was owed it.
  const isClosed = [subject, claim.other ?? subject]
    .flatMap((one) => claimsOf(campaign).about(one))
    .some(({ attribute }) => attribute === "closes" || attribute === "dies");
  // Where words change their endings, only the model can tell that a later session has the same name.
  const isNamedLater = (one: Claim): boolean => (one.session?.number ?? 0) > session.number;
  if (
    claim.byModel &&
    claimsOf(campaign)
      .about(claim.other ?? subject)
      .some(isNamedLater)
  )
    return false;
  const note = campaign.byPath.get((claim.other ?? subject).key);
  if (note && statusOf(note) === "dead") return false;
  return !isClosed && sessionsSince(campaign, session.number) >= SEVERAL_SESSIONS && !isTouchedLater(campaign, claim);
}

export const looseEnd: Rule = {
  name: "loose-end",
  mode: "clues",
  why: "Players who wrote it down will ask. Bring it back, or close it.",
  check: (campaign) =>
    [...claimsOf(campaign).of("opens"), ...claimsOf(campaign).of("vanishes")].flatMap((claim): Fault[] => {
      const { session, subject, attribute, value, other } = claim;
      if (!session || !isDropped(campaign, claim)) return [];
      const since = sessionInWords(session);
      return [
        {
          subject: subject.key,
          cause: `${lineKey(claim)} left open`,
          severity: "warning",
          title:
            attribute === "vanishes"
              ? `${subject.name} went missing in ${since}, and is never mentioned again`
              : value === "companion" && other
                ? `${other.name} joined the party in ${since}, and is never mentioned again`
                : `A ${value} from ${since} is never taken up: "${shorten(subject.name, 90)}"`,
          detail: `It has been left alone for ${count(sessionsSince(campaign, session.number), "played session")}.`,
          evidence: [evidenceAt(claim)],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds:
    "An unticked task, a promise, a request, a question, a new companion or a missing person in a played session that no later session or plan takes up, after three sessions or more.",
  examples: [
    {
      when: "a task is left",
      notes: {
        "Session 1": played("We set out.\n\n- [ ] Take the spoon back to Mother Anwick"),
        ...quietSessions(2, 4),
      },
      quiet: {
        "a later session ticks it": { "Session 2": played("- [x] Take the spoon back to Mother Anwick") },
        "a plan takes it up": { "Session 5 plan": "Anwick asks after her spoon." },
      },
    },
    {
      when: "a promise is forgotten",
      notes: { "Session 1": played("- we promise Orla Venn we'll look for her brother"), ...quietSessions(2, 4) },
      quiet: { "they see her again": { "Session 3": played("- we tell Orla what we found") } },
    },
  ],
});
