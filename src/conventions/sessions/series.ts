// Finds the vault's series of sessions, and says of each what it holds and why.
import { count } from "../../text/phrasing";
import type { Note } from "../../vault/note";
import { fileNameOf } from "../../vault/paths";
import { ruleFor, type ConventionRules, type SeriesRole, type SeriesRule } from "../rules";
import { boilerplateTest, templateLines } from "./boilerplate";
import { namesJournal, type Entry } from "./entries";
import type { Group } from "./grouping";
import { judgeNights, type DividedEntry, type Night, type Verdict } from "./judging";
import { linesOf, type Line, type Reader } from "./lines";
import { hasText, partsOf, voiceOfParts } from "./parts";
import { isPrep } from "./record";
import { readsAsAccount, readsAsPlan } from "./voice";

export interface Series extends Omit<Group, "entries"> {
  nights: Night[];
  role: SeriesRole;
  /** It completes "because …". */
  reason: string;
  /** What the GM confirmed, if anything. */
  rule?: SeriesRule;
  /** Series that follow each other, each counting from one, are told apart by this. */
  run: number;
}

export interface Surroundings extends Reader {
  today: string;
  rules: ConventionRules;
  templates: readonly Note[];
  /** Whether a session's text names someone or something that the vault has a note for, or the party. */
  mentionsStory: (entry: DividedEntry) => boolean;
}

export const isRecord = ({ verdict }: Night): boolean => verdict.is === "record";
export const holdsRecords = ({ nights }: Series): boolean => nights.some(isRecord);

/** Untyped folders are searched for sessions only up to this size. Anything larger is a library. */
const MOST_TITLED = 300;
const FEWEST_RIVALS = 4;

/** A note's lines outlive a snapshot of the vault, for as long as they are read in the same way. */
const knownLines = new WeakMap<Entry, { reader: Reader; lines: Line[] }>();

function linesRead(entry: Entry, reader: Reader): Line[] {
  const known = knownLines.get(entry);
  const isSame =
    known?.reader.isSecretHeading === reader.isSecretHeading &&
    known.reader.language === reader.language &&
    [...known.reader.partyNames].join() === [...reader.partyNames].join();
  if (isSame) return known.lines;
  const { isSecretHeading, language, partyNames } = reader;
  const lines = linesOf(entry, reader);
  knownLines.set(entry, { reader: { isSecretHeading, language, partyNames }, lines });
  return lines;
}

function* divide({ entries }: Group, around: Surroundings, templates: Set<string>): Generator<void, DividedEntry[]> {
  const lines: Line[][] = [];
  for (const entry of entries) {
    lines.push(linesRead(entry, around));
    yield;
  }
  const isBoilerplate = boilerplateTest(lines, templates);
  return entries.map((entry, index) => {
    const secrets = entry.note.secrets(around.isSecretHeading).spans;
    return { ...entry, parts: partsOf(entry, lines[index] ?? [], secrets, isBoilerplate) };
  });
}

interface Divided extends Omit<Group, "entries"> {
  entries: DividedEntry[];
}

/** What speaks for a series being a record, apart from the voice of its text. */
function supportFor(group: Divided, all: readonly Divided[]): string | undefined {
  const numbers = new Set(group.entries.flatMap(({ name }) => name.number ?? []));
  const isItsPrep = (other: Divided): boolean =>
    other !== group &&
    other.campaign === group.campaign &&
    other.entries.some(({ name }) => numbers.has(name.number ?? NaN)) &&
    (other.named === "plans" || readsAsPlan(voiceOfParts(other.entries.flatMap(({ parts }) => parts))));
  if (all.some(isItsPrep)) return "its prep is kept in other notes with the same numbers";
  const names = [
    fileNameOf(group.place),
    ...group.entries.slice(0, 1).map(({ heading, note }) => heading?.title ?? note.name),
  ];
  return names.some(namesJournal) ? "its name says that it is a record" : undefined;
}

function overrule(nights: readonly Night[], test: (night: Night) => boolean, verdict: Verdict): void {
  for (const night of nights) if (!night.verdict.isMarked && test(night)) night.verdict = verdict;
}

/** A diary, a novel or a villain's log also tells what happened. A session's record is about this vault's story. */
function doubtUnclaimed({ nights, claim }: Series, around: Surroundings, hasRival: boolean): void {
  const written = nights.filter(({ parts }) => parts.some(hasText));
  const mentioning = new Set(written.filter(around.mentionsStory));
  const isAboutStory = mentioning.size * 2 > written.length;
  const reports = claim === "journal" || readsAsAccount(voiceOfParts(written.flatMap(({ parts }) => parts)));
  const isSure = isAboutStory && reports && !hasRival && (claim === "journal" || written.length > 2);
  const isAllStory = mentioning.size >= written.length * 0.7;
  for (const night of nights.filter(isRecord)) {
    if (isSure && (isAllStory || mentioning.has(night))) continue;
    night.verdict = { is: "unsure", reason: "it tells what happened, but nothing says that it is a session" };
  }
}

function describe({ nights, named }: Series, support: string | undefined): Pick<Series, "role" | "reason"> {
  const having = (is: Verdict["is"]): Night[] => nights.filter(({ verdict }) => verdict.is === is);
  const [records, unsure, plans] = [having("record"), having("unsure"), having("prep")];
  const ofAll = (some: Night[]): string => (some.length === nights.length ? "" : `${some.length} of ${nights.length} `);
  if (records.length > 0) {
    const hasPrep = ({ parts }: Night): boolean => parts.some((part) => isPrep(part, parts));
    const isMixed = records.every(({ choice }) => choice.isHeaded) && nights.some(hasPrep);
    const isMarked = records.every(({ verdict }) => verdict.isMarked);
    const told = isMarked
      ? "are marked as played"
      : `tell what happened${isMixed ? ", under a heading apart from the prep" : ""}`;
    return {
      role: isMixed ? "mixed" : "record",
      reason: `${ofAll(records) || "they "}${told}${support ? `, and ${support}` : ""}`,
    };
  }
  if (unsure.length > 0)
    return { role: "undecided", reason: `for ${count(unsure.length, "note")} ${unsure[0]?.verdict.reason}` };
  if (named === "plans") return { role: "prep", reason: "their names or their folder say so" };
  if (plans.length > 0)
    return { role: "prep", reason: `${ofAll(plans) || "they "}are plans, and none tells what happened` };
  return { role: "undecided", reason: "no account of play has been written in them yet" };
}

function judge(group: Divided, all: readonly Divided[], around: Surroundings): Series {
  const { entries, ...rest } = group;
  const rule = ruleFor(around.rules, group.place, group.named);
  const support = group.named === "plans" ? undefined : supportFor(group, all);
  const nights = judgeNights(entries, { today: around.today, partyNames: around.partyNames, rule, support });
  if (rule ? rule.is === "prep" : group.named === "plans") {
    overrule(nights, () => true, {
      is: "prep",
      reason: rule ? "you said that its series is prep" : "it is named as prep",
    });
  } else if (
    !rule &&
    group.place
      .replace(/[^/]*\.md$/, "")
      .split("/")
      .some(around.isSecretHeading)
  ) {
    const verdict: Verdict = { is: "unsure", reason: "it lies in a folder that is named as the GM's own" };
    overrule(nights, (night) => isRecord(night) && !night.choice.isHeaded, verdict);
  }
  const series: Series = { ...rest, nights, rule, run: 0, role: "undecided", reason: "" };
  return { ...series, ...describe(series, support) };
}

/** Notes that only link to the days or sessions of another series are its table of contents. */
function isIndex({ nights }: Series): boolean {
  const points = ({ parts }: Night): boolean => parts.some(({ cuts }) => cuts.some(({ role }) => role === "pointer"));
  return nights.filter(points).length * 2 >= nights.length && nights.filter(isRecord).length * 10 <= nights.length;
}

export function* findingSeries(groups: readonly Group[], around: Surroundings): Generator<void, Series[]> {
  const templates = templateLines(around.templates);
  const ruleOf = ({ place, named }: Omit<Group, "entries">): SeriesRule | undefined =>
    ruleFor(around.rules, place, named);
  const isClaimed = (group: Omit<Group, "entries">): boolean =>
    group.claim === "sessions" || ruleOf(group) !== undefined;
  const divided: Divided[] = [];
  function* judging(test: (group: Group) => boolean): Generator<void, Series[]> {
    const some: Divided[] = [];
    for (const group of groups.filter(test)) some.push({ ...group, entries: yield* divide(group, around, templates) });
    divided.push(...some);
    return some.map((group) => judge(group, divided, around));
  }

  const isCounted = ({ named, entries }: Group): boolean => named !== "titled" && entries.length > 1;
  const isLikely = (group: Group): boolean => isClaimed(group) || group.claim === "journal" || isCounted(group);
  const likely = yield* judging(isLikely);
  const others = likely.some(holdsRecords)
    ? []
    : yield* judging((group) => !isLikely(group) && group.entries.length > 1 && group.entries.length <= MOST_TITLED);

  const claimed = likely.filter((series) => isClaimed(series) && !isIndex(series));
  const found = [...likely, ...others].filter((series) => {
    const told = series.nights.filter(({ verdict }) => verdict.is === "record" && !verdict.isMarked).length;
    const written = series.nights.filter(({ verdict }) => verdict.is !== "blank").length;
    const unsure = series.nights.filter(({ verdict }) => verdict.is === "unsure").length;
    if (isClaimed(series)) return true;
    // A couple of stories beside the real sessions are not worth a question.
    if (series.claim === "none" && told < FEWEST_RIVALS && claimed.some(holdsRecords)) return false;
    return series.claim === "journal"
      ? (told + unsure) * 2 > written && series.nights.length + told > 1
      : told * 2 > written && told > 1;
  });
  for (const series of found.filter((one) => !isClaimed(one))) {
    const hasRival =
      others.includes(series) || claimed.some((one) => one.campaign === series.campaign && holdsRecords(one));
    doubtUnclaimed(series, around, hasRival);
    if (!holdsRecords(series)) Object.assign(series, describe(series, undefined));
  }
  for (const series of claimed.filter((one) => !one.rule && !holdsRecords(one))) {
    const told = found
      .filter(({ campaign }) => campaign === series.campaign)
      .flatMap(({ nights }) => nights.filter(isRecord));
    const isToldElsewhere = ({ name, verdict }: Night): boolean =>
      verdict.is === "unsure" && name.number !== undefined && told.some((night) => night.name.number === name.number);
    overrule(series.nights, isToldElsewhere, {
      is: "prep",
      reason: "another note tells what happened in that session",
    });
    Object.assign(series, describe(series, undefined));
  }
  for (const series of found) {
    if (series.rule && series.rule.is !== "undecided")
      Object.assign(series, { role: series.rule.is, reason: "you said so" });
    if (
      !series.rule &&
      series.named !== "plans" &&
      isIndex(series) &&
      found.some((other) => !isIndex(other) && holdsRecords(other))
    )
      Object.assign(series, { role: "other", reason: "they only link to the notes that tell what happened" });
    if (series.role === "other")
      for (const night of series.nights) night.verdict = { is: "blank", reason: "it is no session" };
  }
  return found;
}
