import { unique } from "../../../../basics/collections";
import { flatMapPaced } from "../../../../basics/paced";
import type { Campaign } from "../../../../campaign/campaign";
import type { Subject } from "../../../../campaign/claims/claim";
import { cameBack, endOf, inPerson } from "../../../../campaign/claims/lifetimes";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { statusOf } from "../../../../campaign/claims/reading/status";
import { subjectOf } from "../../../../campaign/claims/subjects";
import { claimsOf } from "../../../../campaign/claims/table";
import { isLater, type Moment } from "../../../../campaign/claims/when";
import { evidenceAt } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

function faultOf(campaign: Campaign, subject: Subject): Fault[] {
  const end = endOf(campaign, subject);
  if (!end || cameBack(campaign, subject.key, end.session)) return [];
  const entity = campaign.byPath.get(subject.key);
  const status = entity && statusOf(entity);
  // A session often opens by telling the last one's fight again.
  const isRetold = ({ spot, session = NaN }: Moment): boolean =>
    session - (end.session ?? NaN) === 1 &&
    claimsOf(campaign)
      .about(subject)
      .some(({ attribute, source }) => attribute === "dies" && source === spot.source);
  const later = inPerson(campaign, subject).filter((moment) => isLater(moment, end) && !isRetold(moment));
  // A hero who plays on was only knocked out, or was raised without a word in the log.
  const playsOn = subject.kind === "pc" && status !== "dead" && unique(later.map(({ session }) => session)).length > 1;
  if (later.length === 0 || playsOn) return [];
  const evidence = [...later.map(({ spot }) => evidenceAt(spot, entity?.note.name)), evidenceAt(end.spot)];
  if (entity && end.spot.source !== entity) evidence.push({ path: entity.path });
  const title = `${subject.name} is seen after their ${status === "missing" ? "disappearance" : "death"}`;
  return [{ subject: subject.key, cause: `${subject.key} status`, severity: "critical", title, evidence }];
}

export const afterDeath: Rule = {
  name: "after-death",
  mode: "timeline",
  why: "Players do not forget a death. If it is a memory, a ghost or a flashback, say so in the sentence. If they were raised, say so in that session.",
  check(campaign, pace) {
    const withNotes = notesOfType(campaign, "character").map((entity) => subjectOf(campaign, entity));
    const dying = (["dies", "died"] as const).flatMap((attribute) => claimsOf(campaign).of(attribute));
    const subjects = new Map([...withNotes, ...dying.map(({ subject }) => subject)].map((one) => [one.key, one]));
    return flatMapPaced(subjects.values(), pace, (subject) => faultOf(campaign, subject));
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "Someone who acts, is met or is listed as present after they died or disappeared, with or without a note of their own. The time of that comes from `died`, `death_date`, `missing_since` and the like, or from a session or timeline that tells of it.",
  examples: [
    {
      when: "a dead man speaks in a later session",
      notes: {
        "NPCs/Osk": note({ status: "dead" }),
        "Session 2": played("[[Osk]] died on the quay."),
        "Session 3": played("[[Osk]] hands the party a key."),
      },
      quiet: {
        "he is remembered": { "Session 3": played("Pell remembers how [[Osk]] laughed.") },
        "it is his corpse": { "Session 3": played("They search [[Osk]]'s corpse.") },
        "it is a flashback": { "Session 3": played("## Flashback\n\n[[Osk]] hands the party a key.") },
      },
    },
    {
      when: "he has no note",
      notes: {
        "Session 2": played("- a wolf jumps out and kills our guide Fenn"),
        "Session 5": played("- Fenn wakes us and says that he heard drums"),
      },
      quiet: {
        "his death is hearsay": { "Session 2": played("- the miller says a wolf killed our guide Fenn") },
        "he is raised": { "Session 3": played("- we pay the abbot to resurrect Fenn") },
        "it is a dream": { "Session 5": played("- in a dream Fenn wakes us") },
      },
    },
    {
      when: "his own note says when he died",
      notes: {
        "NPCs/Osk": note({ status: "dead" }, "Killed by the cult in Session 1."),
        "Session 2": played("Osk brings a letter."),
      },
      quiet: { "it is a letter from him": { "Session 2": played("A letter from Osk arrives.") } },
    },
    {
      when: "he attends a later event",
      notes: {
        "NPCs/Osk": note({ died: "3 May 1814" }),
        "Events/Regatta": note({ date: "June 1814", participants: ["[[Osk]] (judge)"] }),
      },
      quiet: {
        "it may have been earlier": { "Events/Regatta": note({ date: "Spring 1814", participants: ["[[Osk]]"] }) },
      },
    },
  ],
});
