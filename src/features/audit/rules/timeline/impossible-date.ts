import { groupBy, unique } from "../../../../basics/collections";
import { CALENDAR_PATH, dateReaderOf, dateTextOf, hasOwnCalendar } from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import { allDatesInNotes, type DateInNote } from "../../../../campaign/claims/happenings";
import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import { labelledLines } from "../../../../campaign/claims/reading/labels";
import { lineAround } from "../../../../campaign/claims/reading/place";
import { claimsOf } from "../../../../campaign/claims/table";
import { everyPlayedSession, sessionsOf } from "../../../../campaign/sessions/sessions";
import { isoDate, overlongDateIn } from "../../../../conventions/real-dates";
import { compareText } from "../../../../text/strings";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { askFor } from "../../fixes";
import type { Fault, Rule } from "../../rule";

const OF_A_DATE = /date|deadline|^(born|died|founded|due|when|disappeared)$/i;
const AT_THE_TABLE = /^(play|session|real|actual|last.?play).?date$|^last.?updated$/i;

const NO_REAL_DAY = "No real year has that day.";

const otherDatings = acrossNotes((_, source): DateInNote[] => {
  const datings: DateInNote[] = [];
  const { data } = source.note;
  for (const field in data) {
    const text = OF_A_DATE.test(field) && dateTextOf(data[field]);
    if (text) datings.push({ source, field, text });
  }
  for (const span of labelledLines(source)) {
    if (OF_A_DATE.test(span.label)) datings.push({ source, span, text: span.value });
  }
  return datings;
});

/** Every date that the notes give, in the order of the notes, with each place once. */
function writtenDates(campaign: Campaign): DateInNote[] {
  const bySource = groupBy(allDatesInNotes(campaign), ({ source }) => source);
  const others = otherDatings(campaign).filter(
    ({ source, field, span }) =>
      !bySource.get(source)?.some((known) => (span ? known.span === span : known.field === field)),
  );
  const inSentences = claimsOf(campaign).all.flatMap(
    ({ source, span, attribute, value, when, plain }): DateInNote[] => {
      const text = /^(born|died|founded|happened)$/.test(attribute) && plain ? value : when;
      const start =
        text && span
          ? source.note.text.toLowerCase().indexOf(text.toLowerCase(), lineAround(source.note, span.start).start)
          : -1;
      return text && start !== -1
        ? [
            {
              source,
              span: { start, end: start + text.length },
              text: source.note.text.slice(start, start + text.length),
            },
          ]
        : [];
    },
  );
  const listed = [...allDatesInNotes(campaign), ...others];
  const placeOf = ({ source: { note }, span }: DateInNote): string => `${note.path} ${span && note.lineAt(span.start)}`;
  const taken = new Set(listed.map(placeOf));
  return [...listed, ...inSentences.filter((dating) => !taken.has(placeOf(dating)) && taken.add(placeOf(dating)))].sort(
    (a, b) => compareText(a.source.path, b.source.path),
  );
}

function whyImpossible(campaign: Campaign, { text, context, field = "" }: DateInNote): string | undefined {
  const [, year = 0, month = 0, day = 0] = /^(\d{4})-(\d\d)-(\d\d)/.exec(text)?.map(Number) ?? [];
  // Whatever the world's calendar, the table's is the real one.
  if (year >= 1970 && isoDate(year, month, day)) return undefined;
  if (AT_THE_TABLE.test(field))
    return (year > 0 && !isoDate(year, month, day)) || overlongDateIn(text) ? NO_REAL_DAY : undefined;
  return dateReaderOf(campaign)(text, context).impossible;
}

/** Dates in the names and headings of sessions. They are taken for real ones only if some session has a real date. */
function inSessionNames(campaign: Campaign): Fault[] {
  const sessions = [...sessionsOf(campaign), ...everyPlayedSession(campaign)];
  if (!sessions.some(({ date }) => date)) return [];
  return unique(sessions.map(({ entity }) => entity)).flatMap((source): Fault[] => {
    const text = overlongDateIn(source.part ? source.name : source.note.name);
    if (!text) return [];
    const title = `The date ${text} does not exist`;
    const detail = "It is in the name of a session, and its month is not that long.";
    return [{ subject: source.path, severity: "warning", title, detail, evidence: [evidenceAt({ source })] }];
  });
}

export const impossibleDate: Rule = {
  name: "impossible-date",
  mode: "timeline",
  why: "It cannot be placed on the timeline, or checked against other dates.",
  check(campaign) {
    const wrong = writtenDates(campaign).filter((dating) => whyImpossible(campaign, dating));
    const inNumbers = wrong.filter(({ text, field = "" }) => !/\p{L}/u.test(text) && !AT_THE_TABLE.test(field));
    const seemsOwn =
      groupBy(inNumbers, ({ text }) => text).size > 3 ||
      inNumbers.some(({ source }) => source.note.data["fc-calendar"]);
    const undefinedCalendar = seemsOwn && !hasOwnCalendar(campaign) ? new Set(inNumbers) : new Set<DateInNote>();

    const faults = [
      ...groupBy(
        wrong.filter((dating) => !undefinedCalendar.has(dating)),
        ({ text }) => text,
      ),
    ].map(([text, uses]): Fault => ({
      subject: text,
      severity: "warning",
      title: `The date ${text} does not exist`,
      detail: uses[0] && whyImpossible(campaign, uses[0]),
      evidence: uses.map((use) => evidenceAt(use)),
      fixes: uses.some(({ field }) => field === "year") ? [] : [askFor(uses, "Date", "Give another date")],
    }));
    faults.push(...inSessionNames(campaign));
    if (undefinedCalendar.size === 0) return faults;
    const title = `Some dates seem to be in a calendar of your own, which ${CALENDAR_PATH} does not define`;
    return [...faults, { subject: "", severity: "info", title, evidence: inNumbers.map((use) => evidenceAt(use)) }];
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "A date that its calendar does not have, in a property, a labelled line, a timeline, the name of a session or a sentence about someone.",
  examples: [
    {
      when: "a month is too short for it",
      notes: { "Events/Fire": note({ in_game_date: "February 29, 1814" }) },
      quiet: {
        "it is a leap year": { "Events/Fire": note({ in_game_date: "February 29, 1816" }) },
        "it cannot be read": { "Events/Fire": note({ in_game_date: "the 45th of Frostfall" }) },
      },
      answer: "February 28, 1814",
    },
    {
      when: "your own calendar lacks it",
      notes: {
        "_meta/calendar": "```yaml\nmonths:\n  - { name: Thaw, days: 40 }\n  - { name: Frostfall, days: 40 }\n```",
        Timeline: "## Year 12\n\n- **45 Frostfall** — The fire.",
      },
      quiet: { "it has it": { Timeline: "## Year 12\n\n- **40 Frostfall** — The fire." } },
      answer: "4 Frostfall",
    },
    {
      when: "a session's heading has a day too many",
      notes: { Log: "# Session 1: 24/4/2026\n\nWe set out.\n\n# Session 2: 31/4/2026\n\nWe arrived." },
      quiet: {
        "the month has it": { Log: "# Session 1: 24/4/2026\n\nWe set out.\n\n# Session 2: 31/5/2026\n\nWe arrived." },
      },
    },
  ],
});
