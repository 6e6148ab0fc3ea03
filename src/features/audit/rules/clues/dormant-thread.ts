import { isPlanned, sessionsWith } from "../../../../campaign/claims/cast";
import { notesAt, notesOfType } from "../../../../campaign/claims/reading/notes";
import { currentAsOf, recordsOf, sessionsSince, SEVERAL_SESSIONS } from "../../../../campaign/claims/reading/play";
import { isClosed, statusPlace } from "../../../../campaign/claims/reading/status";
import { sessionNumberInWords } from "../../../../campaign/sessions/references";
import { count } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, played, quietSessions, type RuleDocs } from "../../example";
import { setField } from "../../fixes";
import { linkedPaths } from "../../reading/links";
import type { Fault, Rule } from "../../rule";

export const dormantThread: Rule = {
  name: "dormant-thread",
  mode: "clues",
  why: "Players forget what is not touched. Bring it back, or close it.",
  check: (campaign) =>
    notesOfType(campaign, "thread").flatMap((thread): Fault[] => {
      const linked = notesAt(campaign, linkedPaths(campaign, thread)).map(
        (entity) => recordsOf(campaign).get(entity)?.number,
      );
      const touched = [...sessionsWith(campaign, thread), ...linked, currentAsOf(campaign, thread)].filter(
        (number) => number !== undefined,
      );
      if (touched.length === 0 || isClosed(thread) || isPlanned(campaign, thread)) return [];
      const last = Math.max(...touched);
      const idle = sessionsSince(campaign, last);
      if (idle < SEVERAL_SESSIONS) return [];
      return [
        {
          subject: thread.path,
          cause: `${thread.path} neglected`,
          severity: "warning",
          title: `The thread ${thread.name} has been dormant since ${sessionNumberInWords(campaign, last)}`,
          detail: `That is ${count(idle, "played session")}.`,
          evidence: [evidenceAt(statusPlace(thread))],
          fixes: [setField(thread, "status", "paused"), setField(thread, "status", "resolved")],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "An open thread that the last three played sessions do not name, and whose own session stamps are as old.",
  examples: [
    {
      when: "three sessions pass it by",
      notes: {
        "Threads/Ransom": note({ status: "open" }),
        "Session 1": played("The [[Ransom]] begins."),
        ...quietSessions(2, 4),
      },
      quiet: {
        "a plan takes it up": { "Session 5 plan": "Back to the [[Ransom]]." },
        "no session has begun it": { "Session 1": played() },
      },
    },
  ],
});
