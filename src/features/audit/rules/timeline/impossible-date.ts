import { groupBy, unique } from "../../../../basics/collections";
import { flatMapPaced, flatMapping, grouping, paced, type Steps } from "../../../../basics/paced";
import { CALENDAR_PATH, dateReaderOf, dateTextOf, hasOwnCalendar } from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import { IS_DATE, type Claim } from "../../../../campaign/claims/claim";
import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import { labelledLines } from "../../../../campaign/claims/reading/labels";
import { matchesIn } from "../../../../campaign/claims/reading/notes";
import { lineAround, textIn, type NotePlace } from "../../../../campaign/claims/reading/place";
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

/** In running text, a day from the 29th on, with its year or its ordinal's ending to show that it is a date. */
const LATE_IN_A_MONTH =
  /\b(?:29|[3-9]\d)(?:(?:st|nd|rd|th) of [A-Z][a-z]+(?:,? \d{3,4}\b)?|(?:st|nd|rd|th)? [A-Z][a-z]+,? \d{3,4}\b)|\b[A-Z][a-z]+ (?:29|[3-9]\d)(?:st|nd|rd|th)?, \d{3,4}\b/g;

const NO_REAL_DAY = "No real year has that day.";

/** A date as it is written, with the headings that may give its month and year. */
type DateInNote = NotePlace & { text: string; context?: string[] };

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
  for (const { 0: text, index } of matchesIn(source, LATE_IN_A_MONTH))
    datings.push({ source, span: { start: index, end: index + text.length }, text });
  return datings;
});

/** The date that is a claim's value, or else the one that its sentence is set at. */
function dateOfClaim({ source, field, span, context, attribute, value, when, plain }: Claim): DateInNote[] {
  if (plain && IS_DATE.test(attribute)) return [{ source, field, span, context, text: value }];
  if (!when || !span) return [];
  const line = lineAround(source.note, span.start);
  const at = textIn(source.note, line).toLowerCase().indexOf(when.toLowerCase());
  const own = { start: line.start + at, end: line.start + at + when.length };
  return at === -1 ? [] : [{ source, span: own, text: textIn(source.note, own) }];
}

/** Every date that the notes give, in the order of the notes, with each line and each property once. */
function* writtenDates(campaign: Campaign): Steps<DateInNote[]> {
  const all = [...(yield* flatMapping(claimsOf(campaign).all, dateOfClaim)), ...otherDatings(campaign)];
  const placeOf = ({ source: { note }, span, field }: DateInNote): string =>
    `${note.path} ${span ? lineAround(note, span.start).start : field}`;
  return [...(yield* grouping(all, placeOf)).values()]
    .flatMap((same) => same.slice(0, 1))
    .sort((a, b) => compareText(a.source.path, b.source.path));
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
  async check(campaign, pace) {
    const dates = await paced(writtenDates(campaign), pace);
    const wrong = await flatMapPaced(dates, pace, (dating) => (whyImpossible(campaign, dating) ? dating : []));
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
    "A date that its calendar does not have, in a property, a labelled line, a timeline, the name of a session or a sentence.",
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
