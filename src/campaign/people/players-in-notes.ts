// The real people whom the GM's own notes name: in properties, on lines such as `**Player**: Sam`, and by folder.
import { groupBy, memo } from "../../basics/collections";
import { FUNCTION_WORDS } from "../../text/english";
import { fold, wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import type { Note } from "../../vault/note";
import { ancestorsOf, fileNameOf, folderOf } from "../../vault/paths";
import { fieldOf, textOf, textsOf } from "../../vault/values";
import { hasType, ofType, storyNotes, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { currentPcs } from "./party";

/** `player` plays the note's character, `players` were at the table, and `participants` may be people or characters. */
type Role = "player" | "gm" | "players" | "participants";

export interface NamedPerson {
  handle: string;
  role: Role;
  pc?: Entity;
}

const KEYS: Record<Role, string[]> = {
  player: ["player", "player name", "played by", "jugador", "giocatore", "joueur", "spieler", "jogador", "gracz"],
  gm: ["gm", "dm", "game master", "dungeon master"],
  players: ["players", "players present", "jugadores", "giocatori", "joueurs", "jogadores", "gracze"],
  participants: ["participants", "attendees", "attendance", "present", "absent"],
};
const ROLES = new Map(Object.entries(KEYS).flatMap(([role, keys]) => keys.map((key) => [key, role as Role])));
/** A label and its value, or the list below it. The last two colons are Dataview's. */
const LABELLED = new RegExp(
  String.raw`^[ \t>*_+-]{0,12}(${[...ROLES.keys()].join("|")})[*_]{0,2}::?[*_]{0,2}[ \t]*(\S.*|(?:\r?\n[ \t]*[-*+] .*)+)`,
  "gim",
);
const NOT_A_PERSON =
  /^(none|unknown|tbd|tba|npcs?|pcs?|me|myself|users?|you|players?( \w+)?|guest|party|everyone|all|name|open|vacant|n ?a|yes|no|true|false|(the )?(gm|dm|game ?master|dungeon master|keeper)|[\d ]*)$/;

/** The names in "Rowan (Captain Banjo), Jules and Mark (he/him)". A sentence is no list of names. */
function namesIn(value: string): string[] {
  const bare = value
    .replace(/^[ \t]*[-*+] /gm, "")
    .replace(/\[\[[^\]]*\]\]/g, (link) => textOf(link) ?? "")
    .replace(/\([^)]*\)?|\[[^\]]*\]?|<[^>]*>|\{\{.*?\}\}|`.*?`|\*| (as|plays|playing|[-–—]) [^,\n]*/g, " ");
  return bare
    .split(/[,;+&/|\n]| and /)
    .map((part) => part.replace(/^[\s_@-]+|[\s_.]+$/g, ""))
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

const namedIn = memo((note: Note): NamedPerson[] => {
  const found: NamedPerson[] = [];
  for (const [role, keys] of Object.entries(KEYS) as [Role, string[]][]) {
    for (const handle of textsOf(fieldOf(note.data, ...keys)).flatMap(namesIn)) found.push({ handle, role });
  }
  for (const [, label = "", value = ""] of note.body.matchAll(LABELLED)) {
    const role = ROLES.get(label.toLowerCase()) ?? "participants";
    // "GM: Roll initiative." is a line of dialogue.
    if (/[.!?"”]\s*$/.test(value)) continue;
    for (const handle of namesIn(value).filter(looksLikeName)) found.push({ handle, role });
  }
  return found;
});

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

/** The surest first. */
export function peopleInNotes(campaign: Campaign): NamedPerson[] {
  const pcOf = createPcFinder(campaign);
  const isAboutTable = (entity: Entity): boolean =>
    !hasType(campaign, entity, "entity") || hasType(campaign, entity, "pc");
  const sure: NamedPerson[] = [];
  const lists: NamedPerson[][] = [];
  for (const entity of storyNotes(campaign).filter(isAboutTable)) {
    const people = namedIn(entity.note);
    for (const person of people) if (person.role === "player") sure.push({ ...person, pc: pcOf(entity) });
    sure.push(...people.filter(({ role }) => role === "gm"));
    if (people.length > 0) lists.push(people.filter(({ role }) => role === "players" || role === "participants"));
  }
  const byFolder = currentPcs(campaign).flatMap((pc): NamedPerson[] => {
    const owner = OWN_FOLDER.exec(fileNameOf(folderOf(pc.path)))?.[1];
    return owner && !NOT_AN_OWNER.test(owner) ? [{ handle: capitalize(owner), role: "player", pc: pcOf(pc) }] : [];
  });
  if (lists.length + byFolder.length === 0) return sure;

  // Lists of who was there often hold characters. Participants are people only where one of them is known to be.
  const known = new Set(sure.map(({ handle }) => fold(handle)));
  const ofPeople = lists.flatMap((list) =>
    list.some(({ handle }) => known.has(fold(handle))) ? list : list.filter(({ role }) => role === "players"),
  );
  const storyWords = new Set(
    ofType(campaign, "entity").flatMap(({ name, aliases }) => wordsOf([name, ...aliases].join(" ")).split(" ")),
  );
  const isCharacter = ({ handle }: NamedPerson): boolean =>
    wordsOf(handle)
      .split(" ")
      .every((word) => storyWords.has(word));
  const likely = [...byFolder, ...ofPeople].filter((person) => !isCharacter(person));
  return [...sure, ...likely].sort((a, b) => Number(!a.pc) - Number(!b.pc));
}
