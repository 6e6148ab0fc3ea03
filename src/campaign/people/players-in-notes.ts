// The real people whom the GM's own notes name: in properties, on lines such as `**Player**: Sam`, in tables, and in
// the names of files and folders.
import { groupBy, memo } from "../../basics/collections";
import { findTables } from "../../markdown/writing";
import { FUNCTION_WORDS } from "../../text/english";
import { fold, wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import type { Note } from "../../vault/note";
import { ancestorsOf, fileNameOf, folderOf } from "../../vault/paths";
import { fieldOf, textOf, textsOf } from "../../vault/values";
import { hasType, ofType, storyNotes, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { currentPcs, pcMeant, shortNamesOf } from "./party";
import { namesInSentences, playerInOpening } from "./players-in-sentences";
import { CHARACTER_LABELS, hasGivenName, roleOf, type Role } from "./vocabulary";

export interface NamedPerson {
  handle: string;
  role: Role;
  pc?: Entity;
  /** The character that a table or a note about the player gives them. */
  plays?: string;
}

/** A label, which Dataview ends with two colons, and then its value or the list below it. */
const LABELLED =
  /^[ \t>*_+-]{0,12}(\p{L}[\p{L} ']{1,20}?)[*_]{0,2} ?::?[*_]{0,2}(?=[ \t]*(\S.*|(?:\r?\n[ \t]*[-*+] .*)+))/gmu;
const NOT_A_PERSON =
  /^(none|unknown|tbd|tba|npcs?|pcs?|me|myself|users?|you|players?( \w+)?|guest|party|everyone|all|name|open|vacant|n ?a|yes|no|true|false|(the )?(gm|dm|game ?master|dungeon master|keeper)|[\d ]*)$/;

/** The names in "Rowan (Captain Banjo), Jules and Mark (he/him)". A sentence is no list of names. */
function namesIn(value: string): string[] {
  const bare = value
    .replace(/^[ \t]*[-*+] /gm, "")
    .replace(/\[\[[^\]]*\]\]/g, (link) => textOf(link) ?? "")
    .replace(/\([^)]*\)?|\[[^\]]*\]?|<[^>]*>|\{\{.*?\}\}|`.*?`|\*| (as|plays|playing|[-–—]) [^,\n]*/g, " ");
  return bare
    .split(/[,;+&/|\n]| (?:and|und|et|y|e|en|i|och|og|ja) /)
    .map((part) => part.replace(/^[\s_@-]+|[\s_.!?†]+$/g, ""))
    .filter((name) =>
      /^[\p{L}\p{N}][\p{L}\p{M}\p{N}'’._#-]+( \p{Lu}[\p{L}\p{M}'’.-]*| (de|da|van|von|der|la)){0,3}$|^\p{Ll}+ \p{Ll}+$/u.test(
        name,
      ),
    )
    .filter((name) => !NOT_A_PERSON.test(wordsOf(name)));
}

/** What is written in a note's text proves less than a property, so there a name must look like one. */
function looksLikeName(name: string): boolean {
  return /^\p{Lu}|\d|_/u.test(name) && !FUNCTION_WORDS.has(fold(name));
}

function inProperties({ data }: Note, isPc: boolean): NamedPerson[] {
  return Object.entries(data).flatMap(([key, value]) => {
    // An item or an inn has an owner too, but a PC's is its player.
    const role = isPc && /^owner$/i.test(key) ? "player" : roleOf(key);
    return role ? peopleAs(role, textsOf(value).flatMap(namesIn)) : [];
  });
}

function peopleAs(role: Role, handles: string[]): NamedPerson[] {
  return handles.map((handle) => ({ handle, role }));
}

function onLines({ body }: Note): NamedPerson[] {
  return [...body.matchAll(LABELLED)].flatMap(([, label = "", value = ""]) => {
    const role = roleOf(label);
    // "GM: Roll initiative." is a line of dialogue.
    return role && !/[.!?"”]\s*$/.test(value) ? peopleAs(role, namesIn(value).filter(looksLikeName)) : [];
  });
}

/** A column of players, perhaps beside one of characters, or a row such as `| Player | Sam |` in an infobox. */
function inTables({ body }: Note): NamedPerson[] {
  const namesAt = (cell = ""): string[] => namesIn(cell).filter(looksLikeName);
  return (body.includes("|") ? findTables(body.replace(/^[ \t>]+/gm, "")) : []).flatMap(({ header, rows }) => {
    const column = header.findIndex((title) => /^players?$/.test(roleOf(title) ?? ""));
    const characters = header.findIndex((title) => CHARACTER_LABELS.has(wordsOf(title).split(" ")[0] ?? ""));
    const isInfobox = header.length === 2 && characters === -1 && (column !== 0 || hasGivenName(header[1] ?? ""));
    if (isInfobox && column !== 1)
      return [header, ...rows].flatMap(([label = "", value]) => {
        const role = roleOf(label);
        return role ? peopleAs(role, namesAt(value)) : [];
      });
    return rows.flatMap((row) =>
      namesAt(row[column]).map((handle): NamedPerson => ({ handle, role: "players", plays: row[characters] })),
    );
  });
}

/** A note that is named for a player, and whose `character` property says whom they play. */
function inOwnNote({ data, name }: Note): NamedPerson[] {
  const [plays] = textsOf(fieldOf(data, "character", "plays"));
  return plays && hasGivenName(name) ? namesIn(name).map((handle) => ({ handle, role: "players", plays })) : [];
}

const namedInText = memo((note: Note): NamedPerson[] => [...onLines(note), ...inTables(note), ...inOwnNote(note)]);

const OWN_FOLDER = /^(\p{L}+)(?:['’]?s)??[ _-](?:character|pc)$/iu;
const NOT_AN_OWNER = /^(players?|main|new|old|dead|retired|my|non|backup|guest|active|former|sample|example|npc)$/i;

/** Finds the PC whom a note is about: itself, or the one whose folder it shares. */
function createPcFinder(campaign: Campaign): (entity: Entity) => Entity | undefined {
  const sheets = currentPcs(campaign).filter(({ name }) => !/^character( notes?| sheet)?$/i.test(name));
  const byFolder = groupBy(sheets, ({ path }) => folderOf(path));
  return (entity) => {
    if (sheets.includes(entity)) return entity;
    const pcs = ancestorsOf(entity.path)
      .map((folder) => byFolder.get(folder))
      .findLast(Boolean);
    return pcs?.length === 1 ? pcs[0] : undefined;
  };
}

/** Rowan, of a PC in the folder "rowan-character". */
function ownerOfFolder(pc: Entity): string | undefined {
  const owner = OWN_FOLDER.exec(fileNameOf(folderOf(pc.path)))?.[1];
  return owner && !NOT_AN_OWNER.test(owner) ? capitalize(owner) : undefined;
}

/** The names in one note's lists of who was there. */
interface List {
  note: Note;
  people: NamedPerson[];
}

const isMostlyGivenNames = (people: NamedPerson[]): boolean =>
  people.filter(({ handle }) => hasGivenName(handle)).length * 2 >= people.length;

/** The folded words of a note's sentences, without its tables and labelled lines. */
const wordsInSentences = memo(({ body }: Note) => {
  const sentences = body.split("\n").filter((line) => !/^\W*\||^[^.]{0,25}:/.test(line) && line.split(" ").length > 4);
  return new Set(wordsOf(sentences.join(" ")).split(" "));
});

/** Whether the sentences of these notes tell of most of these names, and of no PC: the party then has no notes. */
function areTheParty(campaign: Campaign, names: NamedPerson[], notes: Note[]): boolean {
  const isToldOf = (name: string): boolean =>
    notes.some((note) => wordsInSentences(note).has(shortNamesOf(name)[0] ?? ""));
  const told = names.filter(({ handle }) => isToldOf(handle));
  return told.length * 2 >= names.length && !currentPcs(campaign).some(({ name }) => isToldOf(name));
}

/**
 * Lists of who was there often hold characters, even under the label "Players". A list is of people if one of them is
 * known to be a person, or if most have common first names. It is of characters if it holds a PC.
 */
function peopleInLists(campaign: Campaign, lists: List[], known: Set<string>): NamedPerson[] {
  const notes = [...lists, ...ofType(campaign, "session")].map(({ note }) => note);
  return lists.flatMap(({ people }) => {
    if (people.some(({ handle }) => known.has(fold(handle)))) return people;
    if (people.length > 1 && isMostlyGivenNames(people)) return people;
    const players = people.filter(({ role }) => role === "players");
    if (players.some(({ plays }) => plays) || isMostlyGivenNames(players)) return players;
    const areCharacters =
      players.some(({ handle }) => pcMeant(campaign, handle)) || areTheParty(campaign, players, notes);
    return areCharacters ? [] : players;
  });
}

/** Those with a character come first. One person may be there several times, in several roles. */
export function peopleInNotes(campaign: Campaign): NamedPerson[] {
  const pcOf = createPcFinder(campaign);
  const sure: NamedPerson[] = [];
  const lists: List[] = [];
  const inPassing: NamedPerson[] = [];
  for (const entity of storyNotes(campaign)) {
    const isPc = hasType(campaign, entity, "pc");
    const opening = hasType(campaign, entity, "character") && playerInOpening(entity.note);
    if (opening) inPassing.push({ handle: opening, role: "player", pc: isPc ? entity : undefined });
    inPassing.push(...peopleAs("players", namesInSentences(entity.note)));
    if (!isPc && hasType(campaign, entity, "entity")) continue;
    const people = [...inProperties(entity.note, isPc), ...namedInText(entity.note)];
    if (entity.player) people.push({ handle: entity.player, role: "player" });
    const listed: NamedPerson[] = [];
    for (const person of people) {
      const { handle, role, plays } = person;
      if (role === "gm") sure.push(person);
      else if (role !== "player")
        listed.push({ ...person, pc: plays ? pcMeant(campaign, plays, entity.path) : undefined });
      // "Spieler" and "Spelare" are plurals too, and in a session they head a list.
      else if (hasType(campaign, entity, "session")) listed.push({ handle, role: "players" });
      else sure.push({ ...person, pc: pcOf(entity) });
    }
    if (listed.length > 0) lists.push({ note: entity.note, people: listed });
  }
  const byFolder = currentPcs(campaign).flatMap((pc): NamedPerson[] => {
    const handle = ownerOfFolder(pc);
    return handle ? [{ handle, role: "player", pc: pcOf(pc) }] : [];
  });
  if (lists.length + byFolder.length + inPassing.length === 0) return sure.sort(withCharacterFirst);

  const storyWords = new Set(
    ofType(campaign, "entity").flatMap(({ name, aliases }) => wordsOf([name, ...aliases].join(" ")).split(" ")),
  );
  const isCharacter = ({ handle }: NamedPerson): boolean =>
    wordsOf(handle)
      .split(" ")
      .every((word) => storyWords.has(word));
  const known = new Set(sure.map(({ handle }) => fold(handle)));
  const listed = peopleInLists(campaign, lists, known);
  const likely = [...byFolder, ...listed, ...inPassing].filter(
    (person) => (person.plays && person.pc && person.pc.name !== person.handle) || !isCharacter(person),
  );
  return [...sure, ...likely].sort(withCharacterFirst);
}

const withCharacterFirst = (a: NamedPerson, b: NamedPerson): number => Number(!a.pc) - Number(!b.pc);
