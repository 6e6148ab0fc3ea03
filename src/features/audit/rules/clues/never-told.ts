import type { Claim } from "../../../../campaign/claims/claim";
import { isToldInPlay } from "../../../../campaign/claims/loose-ends";
import { recordsOf, SEVERAL_SESSIONS } from "../../../../campaign/claims/reading/play";
import { claimsOf } from "../../../../campaign/claims/table";
import { evidenceAt } from "../../evidence";
import { note, played, quietSessions, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

/** In a played session, only words that look back count. Its prep is spent, and may be of a scene that never ran. */
const isTakenAsKnown = ({ session, voice, isPast }: Claim): boolean =>
  isPast ? voice === "narration" || voice === "plan" : voice === "narration" && !session;

export const neverTold: Rule = {
  name: "never-told",
  mode: "clues",
  why: "If it never reached the table, you are counting on something that the players do not have.",
  check(campaign) {
    if (recordsOf(campaign).size < SEVERAL_SESSIONS) return [];
    const untold = claimsOf(campaign)
      .of("known")
      .filter((claim) => isTakenAsKnown(claim) && !isToldInPlay(campaign, claim));
    return untold.map((claim): Fault => ({
      subject: claim.subject.key,
      severity: "warning",
      title: `The players are said to have or know of ${claim.subject.name}, but no session mentions it`,
      evidence: [evidenceAt(claim)],
    }));
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "A clue marked as found, or anything that a note says the players have or know, which no played session mentions.",
  examples: [
    {
      when: "a plan counts on a password",
      notes: { ...quietSessions(1, 3), Heist: 'The party already learned the password, "Grey Heron", in session 2.' },
      quiet: { "a session tells of it": { "Session 2": played("The porter whispers: grey heron.") } },
    },
    {
      when: "a clue's own text says that the party has it",
      notes: {
        ...quietSessions(1, 3),
        "The Party": "",
        "Clues/Torn Manifest": note({ type: "clue" }, "[[The Party]] found the Torn Manifest in [[Session 2]]."),
      },
      quiet: {
        "someone else has it": {
          "Clues/Torn Manifest": note({ type: "clue" }, "[[Osk]] found the Torn Manifest in [[Session 2]]."),
        },
      },
    },
    {
      when: "a clue is marked as found",
      notes: { ...quietSessions(1, 3), "Clues/Torn Manifest": note({ type: "clue", status: "found" }) },
      quiet: { "a session tells of it": { "Session 2": played("We find a manifest in the hold.") } },
    },
  ],
});
