// Finds the statements of one fact that cannot all be true.
import { groupBy, memo, unique } from "../../../basics/collections";
import { follow, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { entityAt } from "../../../campaign/sessions/references";
import { readRealDate } from "../../../conventions/real-dates";
import { replaceLinks } from "../../../markdown/links";
import { wordsOf } from "../../../text/fold";
import { listed } from "../../../text/phrasing";
import { fieldOf } from "../../../vault/values";
import { evidenceAt } from "../evidence";
import { askFor, rewrite } from "../fixes";
import type { Fault, Fix } from "../rule";
import { targetsIn } from "./fields";
import { wordsAround } from "./mentions";
import { hasAnyType, isAudited, notesAt } from "./notes";
import { overlap } from "./places";
import { currentAsOf, plansOf, recordsOf, sessionsWith, sightingsOf } from "./play";
import { possiblyConflicting, ownStatements, type Statement } from "./statements";
import { isGone, readStatus } from "./status";

export interface Conflict {
  subject: Entity;
  /** The first is what the subject's own note says, if it says anything. */
  statements: [Statement, ...Statement[]];
  /** Whether the subject's note is authoritative, and everything that contradicts it is newer. */
  outdated: boolean;
}

const COMPATIBLE = ["active alive", "alive retired", "dead destroyed", "dead retired"];
const REVIVAL =
  /\b(reviv\w+|resurrect\w+|raised|reincarnat\w+|brought .{0,30}back|back to life|from the dead|surviv\w+|rebuilt)\b/i;

const UNITS = "one two three four five six seven eight nine".split(" ");
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const IN_WORDS = new RegExp(
  `\\b(${TENS.join("|")})(?:[ -](${UNITS.join("|")}))?\\b(?![ -]?(?:some|odd|ish|hundred|thousand))`,
  "i",
);

function inFigures(_: string, tens: string, unit = ""): string {
  return String(20 + 10 * TENS.indexOf(tens.toLowerCase()) + UNITS.indexOf(unit.toLowerCase()) + 1);
}

/** The least and the most years: "62", "sixty-two", "about 60", "40s". */
function readAge(written: string): [number, number] | undefined {
  const text = written.replace(IN_WORDS, inFigures);
  const match =
    /^\W*(about |around |c\. ?|early |mid.?|late )?(\d{1,4})('?s)?(?: ?[-–] ?(\d+))?(?![\d,.]\d|\+| months)/i.exec(
      text,
    );
  if (!match) return undefined;
  const age = Number(match[2]);
  if (match[3]) return [age, age + 9];
  return match[1] || text.startsWith("~") ? [age - 5, age + 5] : [age, Number(match[4] ?? age)];
}

function namesDiffer(campaign: Campaign, a: Statement, b: Statement): boolean {
  const notesIn = ({ value, source }: Statement): Entity[] =>
    targetsIn(value).flatMap((target) => follow(campaign, target, source.path) ?? []);
  const [these, those] = [notesIn(a), notesIn(b)];
  if (these.length > 0 && those.length > 0)
    return !these.some((one) => those.some((other) => overlap(campaign, one, other)));
  // A place that has no note may well lie within the other, so only two bare names are compared.
  if (a.fact === "place" && these.length + those.length > 0) return false;
  const isName = (text: string): boolean =>
    /^(the )?\p{Lu}[\p{L}'’-]+( (of|the|\p{Lu}[\p{L}'’-]+)){0,3}$/u.test(text) &&
    !/^(unknown|none|tbd|varies)$/i.test(text);
  const words = (text: string): string[] =>
    wordsOf(text)
      .split(" ")
      .filter((word) => word.length > 3);
  const [one, other] = [replaceLinks(a.value), replaceLinks(b.value)];
  return (
    isName(one) &&
    isName(other) &&
    wordsOf(one) !== wordsOf(other) &&
    !words(one).some((word) => words(other).includes(word))
  );
}

function differ(campaign: Campaign, a: Statement, b: Statement): boolean {
  if (a.fact === "age") {
    const [one, other] = [readAge(a.value), readAge(b.value)];
    return one !== undefined && other !== undefined && (one[1] < other[0] || other[1] < one[0]);
  }
  if (a.fact !== "status") return namesDiffer(campaign, a, b);
  const pair = [readStatus(a.value), readStatus(b.value)];
  return !pair.includes(undefined) && pair[0] !== pair[1] && !COMPATIBLE.includes(pair.sort().join(" "));
}

export function cameBack(campaign: Campaign, { path }: Entity): boolean {
  return (sightingsOf(campaign).get(path) ?? []).some(({ appearance: { source, span } }) => {
    const around = span && wordsAround(source, span);
    return around && REVIVAL.test(around.before + around.after);
  });
}

function asOf(campaign: Campaign, source: Entity): number | undefined {
  return recordsOf(campaign).get(source)?.number ?? currentAsOf(campaign, source);
}

/** Things change, so what a session or an event says may be true of its time and no longer. */
function stillHolds(campaign: Campaign, subject: Entity, statement: Statement): boolean {
  const { source, fact, value } = statement;
  if (source === subject) return true;
  // A one-shot or a side series may be set at any time.
  if (recordsOf(campaign).get(source)?.aside !== undefined) return false;
  const session = recordsOf(campaign).get(source)?.number;
  const [said, current] = [asOf(campaign, source), currentAsOf(campaign, subject)];
  const isPlan = session === undefined && hasAnyType(campaign, source, "session", "session-plan", "scene");
  const isHistory =
    session !== undefined ||
    hasAnyType(campaign, source, "event", "lore", "character-story", "kill") ||
    /timeline/i.test(source.name);
  if (fact === "age") return session !== undefined || !isHistory;
  if (isPlan) return statement.plain && plansOf(campaign).includes(source);
  if (fact === "status" && isGone(readStatus(value))) {
    if (cameBack(campaign, subject)) return false;
    if (readStatus(value) !== "missing") return true;
  }
  if (said !== undefined && current !== undefined)
    return said >= current && (fact !== "status" || said > current || !isHistory);
  return (
    !isHistory || (session !== undefined && fact !== "status" && sessionsWith(campaign, subject).at(-1) === session)
  );
}

function isNewer(campaign: Campaign, source: Entity, subject: Entity): boolean {
  if (source === subject) return false;
  const [said, current] = [asOf(campaign, source), currentAsOf(campaign, subject)];
  if (said !== undefined && current !== undefined) return said > current;
  const [theirs, ours] = [source, subject].map(({ note }) => readRealDate(fieldOf(note.data, "lastUpdated")));
  return theirs && ours ? theirs > ours : recordsOf(campaign).has(source);
}

function conflictAmong(campaign: Campaign, subject: Entity, all: Statement[]): Conflict | undefined {
  const records = recordsOf(campaign);
  const holding = all.filter((statement) => stillHolds(campaign, subject, statement));
  const own = holding.filter(({ source }) => source === subject);
  const told = holding.filter(({ source }) => records.has(source));
  told.sort((a, b) => (asOf(campaign, a.source) ?? 0) - (asOf(campaign, b.source) ?? 0));
  const others = holding.filter(({ source }) => source !== subject && !records.has(source));
  // A note that gives a fact three times over is listing other people.
  const ownLines = own.filter(({ span }) => span);
  const [first, ...rest] = [
    ...(ownLines.length > 2 ? own.filter(({ span }) => !span) : own),
    ...others,
    ...told.slice(-1),
  ];
  const against = first ? rest.filter((other) => differ(campaign, first, other)) : [];
  if (!first || against.length === 0) return undefined;
  const agreeing = rest.filter((other) => other.source === subject && other.value === first.value);
  const outdated =
    first.source === subject &&
    subject.canon === "AUTHORITATIVE" &&
    against.every(({ source }) => isNewer(campaign, source, subject));
  return { subject, statements: [first, ...against, ...agreeing], outdated };
}

export const conflictsOf = memo((campaign: Campaign): Conflict[] => {
  // What a journal says under a session's heading is true as of that session.
  const statements = possiblyConflicting(campaign).map((one) => ({
    ...one,
    source: entityAt(campaign, one.source, one.span?.start ?? -1),
  }));
  const fromOthers = groupBy(
    statements.filter(({ about, source }) => about !== source.path),
    ({ about }) => about,
  );
  const subjects = notesAt(campaign, unique(statements.map(({ about }) => about)));
  return subjects.flatMap((subject) => {
    if (!isAudited(subject)) return [];
    const own = ownStatements(campaign, subject);
    const byFact = groupBy([...own, ...(fromOthers.get(subject.path) ?? [])], ({ fact }) => fact);
    return [...byFact.values()].flatMap((group) => (group.length > 1 && conflictAmong(campaign, subject, group)) || []);
  });
});

/** One fix for each value that could be made to stand everywhere. */
function conflictFixes(campaign: Campaign, statements: Statement[]): Fix[] {
  const fact = statements[0]?.fact ?? "";
  const versions = [...groupBy(statements, ({ value }) => replaceLinks(value)).values()].flatMap((same) =>
    same.slice(0, 1),
  );
  const fixes = versions.flatMap((kept) => {
    const wrong = statements.filter((other) => differ(campaign, kept, other));
    const value = fact === "status" ? (readStatus(kept.value) ?? kept.value) : kept.value;
    return wrong.every(({ plain }) => plain)
      ? rewrite(wrong, value, `Make the ${fact} ${replaceLinks(value)} everywhere`)
      : [];
  });
  return statements.every(({ plain }) => plain)
    ? [...fixes, askFor(statements, `The ${fact}`, `Give another ${fact}`)]
    : fixes;
}

export function conflictFault(campaign: Campaign, { subject, statements, outdated }: Conflict): Fault {
  const [{ fact }] = statements;
  const values = listed(unique(statements.map(({ value }) => replaceLinks(value))));
  const newestFirst = outdated ? [...statements.slice(1), statements[0]] : statements;
  return {
    subject: `${subject.path} ${fact}`,
    cause: `${subject.path} ${fact}`,
    severity: fact === "status" || fact === "age" ? "critical" : "warning",
    title: `The ${fact} of ${subject.name} is given as ${values}`,
    evidence: statements.map((statement) => evidenceAt(statement, targetsIn(statement.value)[0])),
    fixes: conflictFixes(campaign, newestFirst),
  };
}
