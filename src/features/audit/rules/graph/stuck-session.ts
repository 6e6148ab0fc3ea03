import { wordsIn } from "../../../../campaign/claims/reading/fields";
import { sessionsSince } from "../../../../campaign/claims/reading/play";
import { statusPlace } from "../../../../campaign/claims/reading/status";
import { sessionsOf } from "../../../../campaign/sessions/sessions";
import { evidenceAt } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { setField } from "../../fixes";
import type { Fault, Rule } from "../../rule";

export const stuckSession: Rule = {
  name: "stuck-session",
  mode: "graph",
  why: "Play has moved on, and builds on a record that you have not reviewed.",
  check: (campaign) =>
    sessionsOf(campaign)
      .filter(
        ({ entity, number }) => /^wrap ?up$/.test(wordsIn(entity, "status")) && sessionsSince(campaign, number) > 0,
      )
      .map(({ entity }): Fault => ({
        subject: entity.path,
        cause: `${entity.path} wrap_up`,
        severity: "warning",
        title: `${entity.name} is stuck in wrap-up`,
        evidence: [evidenceAt(statusPlace(entity))],
        fixes: [setField(entity, "status", "reviewed")],
      })),
};

export const docs = (): RuleDocs => ({
  finds: "A session with `status: wrap-up` after a later one has been played.",
  examples: [
    {
      when: "the next has been played",
      notes: { "Session 1": note({ status: "wrap-up" }), "Session 2": played() },
      quiet: { "it is the latest": { "Session 2": note({ status: "planned" }) } },
    },
  ],
});
