// Gathers entries into series: notes that share a folder and a way of naming, or the headings of one note.
import { groupBy } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import type { Note } from "../../vault/note";
import { fileNameOf, folderOf } from "../../vault/paths";
import type { TypedNote } from "../note-types/typed-note";
import { chapterNumberIn } from "../session-number";
import { entriesOf, namesJournal, namesSessions, namesSideStory, type Entry } from "./entries";
import { readFolderName, readSessionName } from "./names";

export interface Group {
  /** The folder that holds it, or the note whose headings it is. Empty for the top of the vault. */
  place: string;
  /** How its entries are named: "numbered", "dated", "titled", "side", "plans", or the word that they count, such as "day". */
  named: string;
  /** The name of its campaign, in a vault that holds several. */
  campaign?: string;
  entries: Entry[];
  /**
   * How plainly its names say that it is about nights of play: by a word for sessions, by a word such as "journal"
   * that a diary has too, or not at all.
   */
  claim: "sessions" | "journal" | "none";
  /** The notes of no type that are named as its entries are. They may be its earlier sessions. */
  neighbours?: Pick<Group, "entries" | "claim">;
}

/** A folder for one year, chapter or run of sessions only divides its parent's series. */
export function dividesSeries(name: string): boolean {
  const isYearOrMonth = /^((19|20)\d\d\b.*|\d\d?)$/.test(name) || readSessionName(name).isDated;
  return isYearOrMonth || readFolderName(name) !== undefined || chapterNumberIn(name) !== undefined;
}

function seriesFolder(folder: string): string {
  return folder !== "" && dividesSeries(fileNameOf(folder)) ? seriesFolder(folderOf(folder)) : folder;
}

function namingOf({ name }: Entry): string {
  if (name.number !== undefined) return name.counts || "numbered";
  if (namesSideStory(name.title)) return "side";
  return name.isDated ? "dated" : "titled";
}

interface Member {
  entry: Entry;
  type: string | null;
  place: string;
  named: string;
}

/** On a daily note, `dnd/session` says that there was one that day. On another note it may be only a topic. */
function isTaggedDay({ entry: { name, note } }: Member): boolean {
  return name.isDated && note.tags.some((tag) => namesSessions(fileNameOf(tag)));
}

/** "S01E02" names a session, though its type was not guessed from that. "Loot from session 2" does not. */
function saysSession(member: Member): boolean {
  const { saysSession, label } = member.entry.name;
  return /^session/.test(member.type ?? "") || isTaggedDay(member) || (saysSession && label?.short === label?.full);
}

/** With one of these, a journal is that of the game: "Campaign log". */
const PLAY = /\b(campaign|game|adventure|play)\b/;

function claimOf(members: readonly Member[]): Group["claim"] {
  const [{ place, named, entry }] = members as [Member];
  const folders = place.split("/").slice(-2);
  const isJournal = folders.some(namesJournal) || namesJournal(named);
  if (isJournal && PLAY.test(wordsOf(`${folders.at(-1)} ${named}`))) return "sessions";
  // A note about a cult or a quest may have a heading for each session too, so only a log's own name vouches for it.
  if (entry.heading) {
    const isLog = folders.some(namesSessions) || (entry.name.saysSession && namesJournal(entry.note.name));
    return isLog ? "sessions" : "journal";
  }
  if (members.some(saysSession)) return "sessions";
  return isJournal ? "journal" : "none";
}

/** Among sessions, a note of no type is one too only if it is counted like them, and if they are the majority. */
function withoutBystanders(members: Member[]): Member[] {
  const sessions = members.filter(saysSession);
  if (sessions.length === 0 || members[0]?.entry.heading) return members;
  const isCounted = ({ entry: { note, name } }: Member): boolean => name.number !== undefined && /^\d/.test(note.name);
  return members.filter((one) => saysSession(one) || (isCounted(one) && sessions.length * 2 >= members.length));
}

function toGroup(members: Member[], campaignOf: (note: Note) => string | undefined): Group {
  const [{ place, named, entry }] = members as [Member];
  const gather = (some: Member[]): Pick<Group, "entries" | "claim"> => ({
    entries: some.map((one) => one.entry),
    claim: claimOf(some),
  });
  const kept = new Set(withoutBystanders(members));
  const rest = members.filter((one) => !kept.has(one));
  // A GM who tags the days of play has said that the other days are none.
  const mayBeSeries = rest.length > 1 && !members.some(isTaggedDay);
  const neighbours = mayBeSeries ? gather(rest) : undefined;
  return { place, named, campaign: campaignOf(entry.note), ...gather([...kept]), neighbours };
}

export function groupEntries(notes: readonly TypedNote[], campaignOf: (note: Note) => string | undefined): Group[] {
  const folders = new Map<string, string>();
  const members = notes.flatMap((typed) =>
    entriesOf(typed).map((entry): Member => {
      const { path } = entry.note;
      if (entry.heading) return { entry, type: typed.type, place: path, named: "headings" };
      const place = folders.get(folderOf(path)) ?? seriesFolder(folderOf(path));
      folders.set(folderOf(path), place);
      return { entry, type: typed.type, place, named: typed.type === "session-plan" ? "plans" : namingOf(entry) };
    }),
  );

  const alike = groupBy(members, ({ place, named, entry }) => [place, named, campaignOf(entry.note)].join("\0"));
  return [...alike.values()].map((some) => toGroup(some, campaignOf));
}

/** What to call a series when speaking to the GM. */
export function nameOfGroup({ place, named, entries }: Group): string {
  const where = place === "" ? "the top of the vault" : place.replace(/\.md$/i, "");
  if (named === "headings") return `The headings in ${where}`;
  if (named === "plans") return `The plans in ${where}`;
  const word = entries[0]?.name.label?.full?.replace(/ \S+$/, "");
  return word && wordsOf(word) === named ? `The "${word}" notes in ${where}` : `The ${named} notes in ${where}`;
}
