import { groupBy } from "../../../../basics/collections";
import { isBefore } from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import { keyIn } from "../../../../campaign/claims/reading/fields";
import { type NotePlace } from "../../../../campaign/claims/reading/place";
import { isRecollection } from "../../../../campaign/claims/reading/status";
import { ownDateOf } from "../../../../campaign/claims/when";
import { writtenNumberOf } from "../../../../campaign/sessions/references";
import { everyPlayedSession, sessionsOf, type Session } from "../../../../campaign/sessions/sessions";
import { evidenceAt } from "../../evidence";
import { played, type RuleDocs } from "../../example";
import { askFor } from "../../fixes";
import type { Fault, Rule } from "../../rule";

/** Each dated session that falls before the dated one ahead of it. */
function stepsBack<T extends { session: Session; spot: NotePlace; date: string }>(
  dated: T[],
  before: (a: T, b: T) => boolean,
  where: string,
): Fault[] {
  // A side series is played in between, so each series has an order of its own.
  const series = [
    ...groupBy(dated, ({ session }) => `${session.aside} ${session.label?.full?.replace(/[\d.]+/g, "")}`).values(),
  ];
  const pairs = series.flatMap((own) => own.map((later, index) => [own[index - 1], later] as const));
  return pairs.flatMap(([earlier, later]): Fault[] => {
    if (!earlier || earlier.session.number === later.session.number || !before(later, earlier)) return [];
    return [
      {
        subject: `${later.session.entity.path} ${where}`,
        severity: where === "in the game" ? "critical" : "warning",
        title: `${later.session.entity.name} is dated before ${earlier.session.entity.name} ${where}`,
        detail: `Their dates are ${later.date} and ${earlier.date}.`,
        evidence: [evidenceAt(later.spot), evidenceAt(earlier.spot)],
        fixes:
          later.spot.field || later.spot.span
            ? [askFor([later.spot], "Date", `Give ${later.session.entity.name} another date`)]
            : [],
      },
    ];
  });
}

function inTheGame(campaign: Campaign): Fault[] {
  const dated = sessionsOf(campaign).flatMap((session) => {
    const spot = ownDateOf(campaign, session.entity) ?? ownDateOf(campaign, session.wrapUp);
    return spot && (session.label ?? session.date) && !isRecollection(session.entity)
      ? { session, spot, date: spot.date.text }
      : [];
  });
  return stepsBack(dated, (a, b) => isBefore(a.spot.date, b.spot.date), "in the game");
}

function atTheTable(campaign: Campaign): Fault[] {
  const dated = [
    ...sessionsOf(campaign),
    ...everyPlayedSession(campaign).filter(({ aside }) => aside !== undefined),
  ].flatMap((session) => {
    const field = keyIn(session.entity, "play_date", "session_date", "real_date", "actual_date", "date");
    // A session with no number has its place from its date.
    const isDue = session.played || (writtenNumberOf(session) !== undefined && (session.date ?? "") <= campaign.today);
    return session.date && session.label && isDue
      ? { session, date: session.date, spot: { source: session.entity, field } }
      : [];
  });
  return stepsBack(dated, (a, b) => a.date < b.date, "at the table");
}

export const sessionsBackwards: Rule = {
  name: "sessions-backwards",
  mode: "timeline",
  why: "The chronicle would run backwards. If it is meant to, tag the session as a flashback.",
  check: (campaign) => [...inTheGame(campaign), ...atTheTable(campaign)],
};

export const docs = (): RuleDocs => ({
  finds: "A session dated before the one ahead of it, in the game or at the table.",
  examples: [
    {
      when: "the story's date goes back",
      notes: {
        "Session 1": played("", { in_game_date: "5 Kythorn 1494 DR" }),
        "Session 2": played("", { in_game_date: "30 Mirtul 1494 DR" }),
      },
      quiet: {
        "it is a flashback": { "Session 2": played("", { in_game_date: "30 Mirtul 1494 DR", tags: ["flashback"] }) },
      },
      answer: "6 Kythorn 1494 DR",
    },
    {
      when: "the date of play goes back",
      notes: {
        "Session 1": played("", { play_date: "2026-03-08" }),
        "Session 2": played("", { play_date: "2026-03-01" }),
      },
      quiet: { "both were played on one day": { "Session 2": played("", { play_date: "2026-03-08" }) } },
      answer: "2026-03-15",
    },
  ],
});
