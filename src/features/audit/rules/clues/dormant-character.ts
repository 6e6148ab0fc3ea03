import { memo } from "../../../../basics/collections";
import { flatMapPaced } from "../../../../basics/paced";
import { isPlanned, sessionsWith, sightingsOf } from "../../../../campaign/claims/cast";
import { wordsIn } from "../../../../campaign/claims/reading/fields";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { sessionsSince, SEVERAL_SESSIONS } from "../../../../campaign/claims/reading/play";
import { isGone, statusOf } from "../../../../campaign/claims/reading/status";
import type { Entity } from "../../../../campaign/entity";
import { sessionInWords } from "../../../../campaign/sessions/references";
import { count } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, played, quietSessions, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

const isMajor = memo((npc: Entity): boolean => {
  return [wordsIn(npc, "importance", "prominence", "role"), ...npc.note.tags].some((mark) =>
    /\b(major|main|key|villain|antagonist|recurring)\b/.test(mark),
  );
});

export const dormantCharacter: Rule = {
  name: "dormant-character",
  mode: "clues",
  why: "Players who cared will wonder what became of them.",
  check: (campaign, pace) =>
    flatMapPaced(notesOfType(campaign, "npc"), pace, (npc): Fault[] => {
      const last = sightingsOf(campaign, npc).at(-1);
      if (!last) return [];
      if (sessionsSince(campaign, last.session.number) < SEVERAL_SESSIONS) return [];
      const seen = sessionsWith(campaign, npc).length;
      if ((seen < SEVERAL_SESSIONS && !isMajor(npc)) || isGone(statusOf(npc)) || isPlanned(campaign, npc)) return [];
      return [
        {
          subject: npc.path,
          severity: "info",
          title: `${npc.name} has been dormant since ${sessionInWords(last.session)}`,
          detail: `They were in ${count(seen, "session")} until then.`,
          evidence: [{ path: npc.path }, evidenceAt(last)],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "An NPC who was in three sessions, or is marked as major, and is in none of the last three and in no plan.",
  examples: [
    {
      when: "a major NPC drops out",
      notes: {
        "NPCs/Maud": note({ tags: ["npc/major"] }),
        "Session 1": played("We met Maud."),
        ...quietSessions(2, 4),
      },
      quiet: {
        "she was a walk-on": { "NPCs/Maud": "" },
        "she is dead": { "NPCs/Maud": note({ tags: ["npc/major"], status: "dead" }) },
      },
    },
  ],
});
