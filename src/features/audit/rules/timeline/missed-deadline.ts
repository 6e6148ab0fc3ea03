import {
  compareGameDates,
  dateReaderOf,
  dateTextOf,
  isBefore,
  type GameDate,
} from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import { keyIn } from "../../../../campaign/claims/reading/fields";
import { labelledLines } from "../../../../campaign/claims/reading/labels";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import type { NotePlace } from "../../../../campaign/claims/reading/place";
import { recordsOf, sessionsSince } from "../../../../campaign/claims/reading/play";
import { isClosed } from "../../../../campaign/claims/reading/status";
import { ownDateOf } from "../../../../campaign/claims/when";
import type { Entity } from "../../../../campaign/entity";
import { playedSessions } from "../../../../campaign/sessions/sessions";
import { sessionNumberIn } from "../../../../conventions/session-number";
import { fieldOf, keyOf } from "../../../../vault/values";
import { evidenceAt } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { askFor, setField } from "../../fixes";
import type { Fault, Rule } from "../../rule";

const OF_A_DEADLINE = /^(deadline|due|expires|expiry)(date|by|on)?$|(resolved?|completed?|finish|done|pay)by$/;

type Written = NotePlace & { text: string };

function datingIn(source: Entity, ...keys: string[]): Written[] {
  const field = keyIn(source, ...keys);
  const text = field && dateTextOf(fieldOf(source.note.data, field));
  return text ? [{ source, field, text }] : [];
}

const deadlines = acrossNotes((_, source): Written[] => {
  const lines = labelledLines(source).filter(({ label }) => label === "deadline");
  const isSettled = labelledLines(source).some(
    ({ label, value }) => label === "status" && !/^\W*(open|active|pending|ongoing)/i.test(value),
  );
  const stated = [
    ...datingIn(source, ...Object.keys(source.note.data).filter((key) => OF_A_DEADLINE.test(keyOf(key)))),
    ...(isSettled ? [] : lines.map((span) => ({ source, span, text: span.value }))),
  ];
  return stated.length > 0 && !isClosed(source) ? stated : [];
});

/** How far the story has come: the latest played session, or the date that the campaign's note gives. */
function presentOf(campaign: Campaign): GameDate[] {
  const stated = notesOfType(campaign, "campaign")
    .flatMap((overview) => datingIn(overview, "current_game_date", "current_date", "in_game_date"))
    .flatMap(({ text }) => dateReaderOf(campaign)(text).date ?? []);
  const reached = playedSessions(campaign).flatMap(
    ({ entity, wrapUp }) => (ownDateOf(campaign, entity) ?? ownDateOf(campaign, wrapUp))?.date ?? [],
  );
  return [...reached.slice(-1), ...stated].sort((a, b) => compareGameDates(b, a));
}

export const missedDeadline: Rule = {
  name: "missed-deadline",
  mode: "timeline",
  why: "A threat that comes to nothing teaches players to ignore the next. Let it happen, or close it.",
  check(campaign) {
    const present = presentOf(campaign);
    return deadlines(campaign).flatMap((deadline): Fault[] => {
      const { source, text } = deadline;
      const { date } = dateReaderOf(campaign)(text);
      const now = date && present.find((one) => isBefore(date, one));
      const session = sessionNumberIn(text);
      if (
        recordsOf(campaign).has(source) ||
        (!now && (session === undefined || sessionsSince(campaign, session) === 0))
      )
        return [];
      return [
        {
          subject: `${source.path} ${text}`,
          cause: `${source.path} neglected`,
          severity: "warning",
          title: `The deadline of ${source.name}, ${date?.text ?? text}, has passed unresolved`,
          detail: now && `The story has reached ${now.text}.`,
          evidence: [evidenceAt(deadline)],
          fixes: [
            setField(source, "resolved", true, "Mark it as resolved"),
            askFor([deadline], "Deadline", "Move the deadline"),
          ],
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A `deadline`, as a date or a session, that the story has passed while its note is still open.",
  examples: [
    {
      when: "play has gone past it",
      notes: {
        "Threads/Ransom": note({ status: "open", deadline: "Day 3" }),
        "Session 2": played("", { in_game_date: "Day 5, morning" }),
      },
      quiet: {
        "it is resolved": { "Threads/Ransom": note({ status: "resolved", deadline: "Day 3" }) },
        "only a plan goes past it": { "Session 2": note({ status: "planned", in_game_date: "Day 5" }) },
      },
      answer: "Day 9",
    },
  ],
});
