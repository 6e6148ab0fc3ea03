// Finds the vault's series of sessions. Each note is judged by itself, then within its series, and then each series
// beside the others.
import { flatMapping, type Steps } from "../../basics/paced";
import { wordsOf } from "../../text/fold";
import { compareText } from "../../text/strings";
import type { Note } from "../../vault/note";
import { fileNameOf } from "../../vault/paths";
import { ruleFor, type ConventionRules, type SeriesRule } from "../rules";
import { templateLines } from "./boilerplate";
import { judgeByCompany } from "./company";
import { datesOf } from "./dates";
import { dividing } from "./dividing";
import { doubtGmFolder, doubtUnnamed, isAboutPlay, mayBeSessions, onlyPoints, settleToldElsewhere } from "./doubts";
import { namesJournal } from "./entries";
import type { Group } from "./grouping";
import { habitsOf, type Habits } from "./habits";
import { judgeEntry } from "./judging";
import type { Reader } from "./lines";
import {
  holdsRecords,
  isAffirmed,
  isRecord,
  nameOfNight,
  overrule,
  type DividedEntry,
  type Series,
  type Support,
} from "./night";
import { hasText, voiceOfParts, type Part } from "./parts";
import { roleOf } from "./roles";
import { asNarrated, judgeSpoken } from "./spoken";
import { readsAsPlan } from "./voice";

export interface Surroundings {
  today: string;
  rules: ConventionRules;
  reader: Reader;
  templates: readonly Note[];
  /** Whether a session's text names someone or something that the vault has a note for, or the party. */
  mentionsStory: (entry: DividedEntry) => boolean;
}

interface DividedGroup extends Omit<Group, "entries"> {
  entries: DividedEntry[];
  isPlans: boolean;
  rule?: SeriesRule;
}

/** Folders of titled notes are searched for sessions only up to this size. Anything larger is a library. */
const MOST_TITLED = 300;

/** Whether the stubs of sessions, which hold nothing but links, lead to most of a group's notes. */
function isLinkedFromStubs({ entries, claim }: DividedGroup, all: readonly DividedGroup[]): boolean {
  if (claim === "sessions") return false;
  const stubs = all
    .flatMap((other) => (other.claim === "sessions" && !other.isPlans ? other.entries : []))
    .filter(({ parts }) => !parts.some(hasText));
  const targets = new Set(stubs.flatMap(({ note }) => note.links.map(({ target }) => wordsOf(fileNameOf(target)))));
  return (
    entries.filter(({ note, name }) => name.title === "" && targets.has(wordsOf(note.name))).length * 2 > entries.length
  );
}

function supportFor(
  group: DividedGroup,
  plans: readonly DividedGroup[],
  all: readonly DividedGroup[],
): Support | undefined {
  const numbers = new Set(group.entries.flatMap(({ name }) => name.number ?? []));
  if (plans.some(({ entries }) => entries.some(({ name }) => numbers.has(name.number ?? NaN)))) return "prep elsewhere";
  if (isLinkedFromStubs(group, all)) return "linked from sessions";
  const [first] = group.entries;
  const names = [fileNameOf(group.place), first?.heading?.title ?? first?.note.name ?? ""];
  return names.some(namesJournal) ? "named as a record" : undefined;
}

const isNamedPrep = ({ named }: Pick<Group, "named">, rule?: SeriesRule): boolean =>
  named === "plans" && !isAffirmed(rule);

function* judgeGroup(
  group: DividedGroup,
  all: readonly DividedGroup[],
  { today, reader }: Surroundings,
): Steps<Series> {
  const { place, named, claim, campaign, entries, rule } = group;
  const plans = all.filter((other) => other !== group && other.campaign === campaign && other.isPlans);
  const habitsIn = (notes: Part[][]): Habits =>
    habitsOf(notes, { rule, partyNames: reader.partyNames, hasPrepElsewhere: plans.length > 0 });
  const habits = habitsIn(entries.map(({ parts }) => parts));
  yield;
  const dates = isNamedPrep(group, rule) ? [] : datesOf(entries);
  const nights = yield* flatMapping(entries.entries(), ([index, entry]) =>
    judgeEntry(entry, dates[index], today, habits),
  );
  nights.sort((a, b) => (a.name.number ?? 0) - (b.name.number ?? 0) || compareText(a.date ?? "", b.date ?? ""));

  const support = named === "plans" ? undefined : supportFor(group, plans, all);
  const series: Series = {
    place,
    named,
    claim,
    campaign,
    rule,
    support,
    nights,
    run: 0,
    role: "undecided",
    reason: "",
  };
  judgeByCompany(series, today);
  let narrating: Habits | undefined;
  judgeSpoken(series, (night, parts) => {
    narrating ??= habitsIn(entries.map((entry) => asNarrated(entry.parts) ?? entry.parts));
    return judgeEntry({ ...night, parts }, night.date, today, narrating);
  });
  if (isNamedPrep(group, rule))
    for (const night of nights) night.verdict = { is: "prep", reason: "it is named as prep" };
  else if (rule?.is === "prep") overrule(nights, { is: "prep", reason: "you said that its series is prep" });
  else if (!isAffirmed(rule)) doubtGmFolder(series, reader.isSecretHeading);
  return series;
}

function* judging(groups: readonly Group[], around: Surroundings): Steps<Series[]> {
  const templates = templateLines(around.templates);
  const divided: DividedGroup[] = [];
  for (const group of groups) {
    const rule = ruleFor(around.rules, group.place, group.named);
    // Notes that are named as plans are hidden whatever they say, so they need not be read.
    const entries = isNamedPrep(group, rule)
      ? group.entries.map((entry) => ({ ...entry, parts: [] }))
      : yield* dividing(group.entries, around.reader, templates);
    const voice = voiceOfParts(entries.flatMap(({ parts }) => parts));
    const isPlans = group.named === "plans" || (group.claim === "sessions" && readsAsPlan(voice));
    divided.push({ ...group, entries, isPlans, rule });
  }
  const judged: Series[] = [];
  for (const group of divided) {
    judged.push(yield* judgeGroup(group, divided, around));
    yield;
  }
  return judged;
}

function* seriesAmong(groups: readonly Group[], around: Surroundings): Steps<Series[]> {
  const isLikely = ({ claim, place, named, entries }: Group): boolean =>
    claim !== "none" || ruleFor(around.rules, place, named) !== undefined || (named !== "titled" && entries.length > 1);
  const all = yield* judging(groups.filter(isLikely), around);
  // Only a vault with no sessions in the usual places is worth a search of its other folders.
  const isLastResort = (group: Group): boolean =>
    !isLikely(group) && group.entries.length > 1 && group.entries.length <= MOST_TITLED;
  if (!all.some(holdsRecords)) all.push(...(yield* judging(groups.filter(isLastResort), around)));

  const found = all.filter(
    (series) => isAboutPlay(series) || series.rule !== undefined || mayBeSessions(series, all, around.mentionsStory),
  );
  for (const series of found) {
    if (!isAboutPlay(series)) doubtUnnamed(series, found, around.mentionsStory);
    else if (!holdsRecords(series)) settleToldElsewhere(series, found);
  }
  const hasRecords = found.some((series) => holdsRecords(series) && !onlyPoints(series));
  for (const series of found) {
    const isIndex = !series.rule && series.named !== "plans" && hasRecords && onlyPoints(series);
    Object.assign(
      series,
      isIndex ? { role: "other", reason: "they only link to the notes that tell what happened" } : roleOf(series),
    );
    if (series.role === "other")
      for (const night of series.nights) night.verdict = { is: "blank", reason: "it is no session" };
  }
  return found;
}

/** Whether notes of no type are sessions by their own text, or by the GM's answer about them. */
function standsAlone({ place, named, nights }: Series, rules: ConventionRules): boolean {
  const rule = ruleFor(rules, place, named);
  const wasAnswered = isAffirmed(rule) && nights.some((night) => rule?.up_to?.includes(nameOfNight(night)));
  return wasAnswered || nights.filter(isRecord).length * 2 > nights.length;
}

/**
 * One `type: session` neither makes sessions of the notes around it nor unmakes them, so those are first judged without
 * it. The GM's rules are left out of that, since one that was made for the typed notes would vouch for all.
 */
export function* findingSeries(groups: readonly Group[], around: Surroundings): Steps<Series[]> {
  const untyped = groups.map((group) => ({ ...group, ...group.neighbours }));
  const unruled = { ...around, rules: { ...around.rules, series: [] } };
  const alone = groups.some(({ neighbours }) => neighbours) ? yield* seriesAmong(untyped, unruled) : [];
  const standing = new Set(
    alone.filter((series) => standsAlone(series, around.rules)).flatMap(({ nights }) => nights.map(({ note }) => note)),
  );
  const joined = groups.map(({ neighbours, ...group }) =>
    neighbours?.entries.some(({ note }) => standing.has(note))
      ? { ...group, claim: neighbours.claim, entries: [...neighbours.entries, ...group.entries] }
      : group,
  );
  return yield* seriesAmong(joined, around);
}
