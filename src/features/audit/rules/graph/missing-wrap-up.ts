import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { sessionOf, sessionsOf } from "../../../../campaign/sessions/sessions";
import { note, played, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

export const missingWrapUp: Rule = {
  name: "missing-wrap-up",
  mode: "graph",
  why: "What happened that night has not reached the rest of the vault, and you are forgetting it.",
  check(campaign) {
    const documents = (type: string): Map<unknown, { path: string }> =>
      new Map(notesOfType(campaign, type).map((entity) => [sessionOf(campaign, entity), entity]));
    const [allPlayNotes, wrapUps] = [documents("session-play-notes"), documents("session_wrap")];
    return sessionsOf(campaign).flatMap((session): Fault[] => {
      const { entity, wrapUp, playNotes = allPlayNotes.get(session) } = session;
      if (!playNotes || wrapUp || wrapUps.has(session)) return [];
      const evidence = [{ path: entity.path }, { path: playNotes.path }];
      return [
        {
          subject: entity.path,
          cause: `${entity.path} wrap_up`,
          severity: "warning",
          title: `${entity.name} has play notes but no wrap-up`,
          evidence,
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A session with play notes and no wrap-up.",
  examples: [
    {
      when: "the notes were never wrapped up",
      notes: { "Session 1": played(), Scribbles: note({ type: "session-play-notes", session: "[[Session 1]]" }) },
      quiet: { "they were": { Wrap: note({ type: "session_wrap", session: 1 }) } },
    },
  ],
});
