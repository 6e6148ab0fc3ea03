// How this vault keeps its campaigns. Every guess that looks at more than one note is made here, with its reason.
import { groupBy, unique } from "../basics/collections";
import { flatMapping, type Steps } from "../basics/paced";
import { wordsOf } from "../text/fold";
import { subtractSpans } from "../text/spans";
import { compareText } from "../text/strings";
import { ID_FIELD } from "../vault/ledger";
import type { Note } from "../vault/note";
import { isInside, stemOf } from "../vault/paths";
import { campaignFinder, findCampaigns, type CampaignGuess } from "./campaigns";
import type { Language } from "./languages/language";
import { inAnyLanguage, languageOf, wholeWords } from "./languages/languages";
import type { TypedNote } from "./note-types/typed-note";
import { confirmedAsPc, firstNames, guessParty, type PartyGuess } from "./party";
import { META_FOLDER } from "./schema/meta-note";
import { isA, type Schema } from "./schema/schema";
import { namesDiary, namesJournal } from "./sessions/entries";
import { groupEntries } from "./sessions/grouping";
import { holdsRecords, isRecord, type DividedEntry, type Series } from "./sessions/night";
import { findingSeries } from "./sessions/series";
import { arrangeStory } from "./sessions/story-line";
import { findSideNotes } from "./side-notes";
import { findSortedFolders, sortParty } from "./sorted-folders";
import { guessTitle, type TitleGuess } from "./title";

export interface Conventions {
  series: Series[];
  /** The folders of characters whose names alone did not say that they are the party. */
  party: PartyGuess[];
  /** Empty unless the vault holds several. */
  campaigns: CampaignGuess[];
  /** The name of the campaign that a note belongs to. Undefined if all share it. */
  campaignOf: (note: Note) => string | undefined;
  /** The one that was played last, to which new sessions and the table's exports go. */
  currentCampaign?: string;
  title?: TitleGuess;
  language?: Language;
  /** The folders that start with `_` and yet are not private. */
  sortedFolders: ReadonlySet<string>;
  /** The notes that their company gives another type than they would have alone. */
  types: Map<Note, string>;
}

const THE_PARTY = wholeWords(inAnyLanguage(({ grammar }) => grammar.party));
const SAMPLED_NOTES = 40;
const SAMPLED_LENGTH = 2000;
const NOT_PROSE = /```[^]*?```/g;

/** Secrets have no say, since the language decides how the open text is judged. */
function proseOf(note: Note, isSecretHeading: Schema["isSecretHeading"]): string {
  const open = subtractSpans({ start: note.bodyStart, end: note.text.length }, note.secrets(isSecretHeading).spans);
  return open
    .map(({ start, end }) => note.text.slice(start, end))
    .join("")
    .replace(NOT_PROSE, "");
}

/** The language of most sessions, or else of most notes. */
function findLanguage({ isSecretHeading }: Schema, ...samples: (readonly Note[])[]): Language | undefined {
  const textOf = (note: Note): string => proseOf(note, isSecretHeading).slice(0, SAMPLED_LENGTH);
  for (const notes of samples) {
    const step = Math.ceil(notes.length / SAMPLED_NOTES);
    const votes = notes.flatMap((note, index) => (index % step === 0 && languageOf(textOf(note))) || []);
    const [most] = [...groupBy(votes, (language) => language).values()].sort((a, b) => b.length - a.length);
    // Notes that are each too short to tell may do so together.
    const language =
      most?.[0] ?? (notes.length <= SAMPLED_NOTES ? languageOf(notes.map(textOf).join("\n")) : undefined);
    if (language) return language;
  }
  return undefined;
}

function storyTest(
  notes: readonly TypedNote[],
  schema: Schema,
  partyNames: ReadonlySet<string>,
): (entry: DividedEntry) => boolean {
  let names: Set<string> | undefined;
  const isStoryName = (target: string): boolean => {
    names ??= new Set(notes.flatMap(({ note, type }) => (isA(schema, type, "entity") ? wordsOf(note.name) : [])));
    return names.has(wordsOf(stemOf(`${target}.md`)));
  };
  const namesParty = (words: string): boolean =>
    THE_PARTY.test(words) || words.split(" ").some((word) => partyNames.has(word));
  // With no note of a person or a place to go by, only what may be a private diary is doubted.
  const hasNoWorld = !notes.some(({ type }) => isA(schema, type, "entity"));
  const isLog = ({ path }: Note): boolean => namesJournal(path) && !namesDiary(path);
  return ({ note, span, parts }) =>
    (hasNoWorld && isLog(note)) ||
    note.links.some(({ start, target }) => span.start <= start && start < span.end && isStoryName(target)) ||
    parts.some(({ lines }) => lines.some(({ words }) => namesParty(words)));
}

/** `pcs` are the notes that look like player characters, whatever the GM has said. */
function typesFromParty(
  notes: readonly TypedNote[],
  pcs: ReadonlySet<Note>,
  sideNotes: ReadonlySet<Note>,
  schema: Schema,
): Conventions["types"] {
  const types: Conventions["types"] = new Map();
  for (const { note, type } of notes) {
    if (type !== null && type !== "npc" && type !== "pc") continue;
    const isSide = sideNotes.has(note) && !schema.conventions.party.includes(note.path);
    const isPc = confirmedAsPc(schema.conventions, note.path) ?? pcs.has(note);
    if (isSide) types.set(note, "note");
    else if (isPc !== (type === "pc")) types.set(note, isPc ? "pc" : "npc");
  }
  return types;
}

/** Undefined leaves a note as it is typed. */
function typeFromSeries(series: Series, all: readonly Series[], { type, hint }: TypedNote): string | undefined {
  const isRecordSeries = holdsRecords(series);
  if (series.named === "headings") return type === "session" || (type === null && isRecordSeries) ? "index" : undefined;
  if (series.role === "other") return type === "session" ? "index" : undefined;
  if (type === "session-plan") return series.rule && series.role !== "prep" && isRecordSeries ? "session" : undefined;
  const isDeclared =
    type === "session" && (hint === undefined || series.nights.some(({ verdict }) => verdict.isMarked));
  const hasRecordsBeside = all.some((other) => other.campaign === series.campaign && holdsRecords(other));
  if (series.role === "prep" && !isRecordSeries && !isDeclared && (hasRecordsBeside || type !== "session"))
    return "session-plan";
  return series.claim === "sessions" || isRecordSeries ? "session" : undefined;
}

/** A GM's own kind of session counts as a session, and a type that the schema does not know says nothing. */
function withPlainType(typed: TypedNote, schema: Schema): TypedNote {
  const { note, type } = typed;
  if (type === null || type === "session") return typed;
  if (isA(schema, type, "session")) return { ...typed, type: "session" };
  const isVague = !schema.types.has(type) || (type === "note" && note.data[ID_FIELD] === undefined);
  return isVague ? { ...typed, type: null } : typed;
}

function lastPlayed(campaigns: readonly CampaignGuess[], series: readonly Series[]): string | undefined {
  const played = campaigns.map(({ name }) => {
    const nights = series.filter(({ campaign }) => campaign === name).flatMap((one) => one.nights.filter(isRecord));
    return {
      name,
      sessions: nights.length,
      last:
        nights
          .map(({ date }) => date ?? "")
          .sort(compareText)
          .at(-1) ?? "",
    };
  });
  return played.sort((a, b) => compareText(b.last, a.last) || b.sessions - a.sessions)[0]?.name;
}

export function* learningConventions(all: readonly TypedNote[], schema: Schema, today: string): Steps<Conventions> {
  const { config, isSecretHeading, conventions: rules } = schema;
  const aside = [META_FOLDER, config.inbox_folder, config.archive_folder];
  const notes = yield* flatMapping(all, (typed) => {
    const { note, type, hint } = typed;
    const isStory = type !== "reference" && type !== "template" && (type !== null || hint?.type !== "none");
    return isStory && !aside.some((folder) => isInside(note.path, folder)) ? withPlainType(typed, schema) : [];
  });
  const ungrouped = groupEntries(notes, () => undefined);
  const likely = unique(
    ungrouped.flatMap(({ claim, entries }) => (claim === "none" ? [] : entries.map(({ note }) => note))),
  );
  yield;

  const guesses = guessParty(notes, likely);
  const sideNotes = findSideNotes(notes, likely);
  const pcs = new Set([
    ...notes.flatMap(({ note, type }) => (type === "pc" && !sideNotes.has(note) ? note : [])),
    ...guesses.flatMap((guess) => (guess.isSure ? guess.notes : [])),
  ]);
  const types = typesFromParty(notes, pcs, sideNotes, schema);
  const retyped = notes.map((typed) =>
    types.has(typed.note) ? { ...typed, type: types.get(typed.note) ?? typed.type } : typed,
  );
  const partyNames = firstNames(retyped.flatMap(({ note, type }) => (type === "pc" ? note.name : [])));
  yield;
  const campaigns = findCampaigns(ungrouped, retyped, rules.campaigns, isSecretHeading);
  const campaignOf = campaignFinder(campaigns);
  yield;
  const language = findLanguage(
    schema,
    likely.length > 2 ? likely : [],
    notes.map(({ note }) => note),
  );
  yield;

  const series = yield* findingSeries(campaigns.length > 0 ? groupEntries(retyped, campaignOf) : ungrouped, {
    today,
    rules,
    reader: { isSecretHeading, language, partyNames },
    templates: all.flatMap(({ note, type }) => (type === "template" ? note : [])),
    mentionsStory: storyTest(retyped, schema, partyNames),
  });
  const currentCampaign = lastPlayed(campaigns, series);
  for (const ofOneCampaign of groupBy(series, ({ campaign }) => campaign ?? currentCampaign).values())
    arrangeStory(ofOneCampaign);

  const ownTypes = new Map(notes.map((typed) => [typed.note, typed]));
  for (const one of series) {
    for (const { note } of one.nights) {
      const own = ownTypes.get(note) as TypedNote;
      const type = typeFromSeries(one, series, own);
      if (type !== undefined && type !== own.type && !types.has(note)) types.set(note, type);
    }
  }
  yield;
  const sessions = unique(series.filter(holdsRecords).flatMap(({ nights }) => nights.map(({ note }) => note)));
  const sortedFolders = findSortedFolders(series, notes, isSecretHeading);
  const confirmed = retyped.flatMap(({ note, type }) => (type === "pc" ? note : []));
  const closed = sortParty(unique([...pcs, ...confirmed]), sortedFolders, schema);
  // They stay hidden, and their players' names must still be known.
  for (const note of closed.flatMap((guess) => guess.notes)) types.set(note, "pc");
  return {
    series,
    party: [...guesses.filter(({ folder }) => !closed.some((guess) => guess.folder === folder)), ...closed],
    campaigns,
    campaignOf,
    currentCampaign,
    language,
    types,
    title: guessTitle(notes, sessions.length > 0 ? sessions : likely, isSecretHeading),
    sortedFolders,
  };
}
