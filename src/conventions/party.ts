// Finds the party where a folder says only "Characters". The party is shown to players unasked, so it takes evidence.
import { groupBy } from "../basics/collections";
import { findTables } from "../markdown/writing";
import { wordsOf } from "../text/fold";
import { count } from "../text/phrasing";
import type { Note } from "../vault/note";
import { fileNameOf, folderOf, isInside } from "../vault/paths";
import { fieldOf, itemsOf, textOf } from "../vault/values";
import type { TypedNote } from "./note-types/typed-note";
import { isWithin, type ConventionRules } from "./rules";
import { bareWords, PLAYER_KEYS, typeOfWords } from "./schema/vocabulary";

export interface PartyGuess {
  folder: string;
  notes: Note[];
  /** It completes "because …". */
  reason: string;
  /** If not, they stay NPCs until the GM has answered. */
  isSure: boolean;
  /** Set while a folder that starts with `_` keeps them from players, which only the GM may change. */
  isPrivate?: boolean;
}

const LARGEST_PARTY = 25;
/** The leading people of a story may be its villains too, so such a folder is only a candidate. */
const LEADS =
  /^((main|our|my|lead|playable) characters|protagonists|hauptcharaktere|hauptfiguren|protagonist(as|i|es)|(personajes|personnages|personaggi|personagens) principa(les|ux|li|is))$/;
const ATTENDANCE_KEYS = ["players", "pcs", "party", "player_characters", "attendees", "attendance", "present"];
const NAME_IN_BRACKETS = /\(\p{Lu}\p{Ll}+\)$/u;
const NAME_PARTICLES = /^(the|sir|ser|lady|lord|von|van|del|der|den|des|les|and|old|big|little|character|sheet)$/;

/** The words by which a text may call the characters, each of which opens a name. */
export function firstNames(names: readonly string[]): Set<string> {
  const isName = (word: string): boolean => word.length > 2 && !NAME_PARTICLES.test(word);
  return new Set(names.flatMap((name) => wordsOf(name).split(" ").find(isName) ?? []));
}

/** A label or a table row near the top that gives the player, as in `**Player:** Sam` or `| Player | Sam |`. */
const PLAYER_LABEL = new RegExp(
  `^[\\s>|*-]*(?:${PLAYER_KEYS.join("|").replaceAll("_", " ")})[*\\s]*(?::+|\\|)[*\\s[]*(\\p{L}+)`,
  "imu",
);
const TOP_LENGTH = 1500;

export function playerOf(note: Note): string | undefined {
  return textOf(fieldOf(note.data, ...PLAYER_KEYS)) ?? PLAYER_LABEL.exec(note.body.slice(0, TOP_LENGTH))?.[1];
}

function signOfPlayer(note: Note, attending: ReadonlySet<string>): string | undefined {
  if (attending.has(wordsOf(note.name))) return "sessions list them among the players";
  if (note.tags.some((tag) => typeOfWords(wordsOf(tag)) === "pc")) return "they are tagged as players";
  return fieldOf(note.data, "owner", "dndbeyond", "sheet") === undefined
    ? undefined
    : "their properties name an owner or a sheet";
}

/** The share of the sessions that name each character. */
export function presenceIn(sessions: readonly string[], note: Note): number {
  const [name] = firstNames([note.name]);
  return name && sessions.length > 0
    ? sessions.filter((words) => words.includes(` ${name} `)).length / sessions.length
    : 0;
}

/** The characters that a note such as "The Party" lists in a table with a column for their players. */
function fromRoster(notes: readonly TypedNote[]): PartyGuess[] {
  const rosters = notes.filter(({ note }) => typeOfWords(bareWords(note.name)) === "pc");
  const tables = rosters.flatMap(({ note }) => findTables(note.body));
  if (tables.length === 0) return [];
  const listed = new Set(
    tables.flatMap(({ header, rows }) => {
      const player = header.findIndex((title) => PLAYER_KEYS.includes(title));
      const character = header.findIndex(
        (title) =>
          title === "name" ||
          (/^(character|pc)$/.test(typeOfWords(wordsOf(title)) ?? "") && !PLAYER_KEYS.includes(title)),
      );
      return player === -1 ? [] : rows.map((row) => wordsOf(textOf(row[character]) ?? ""));
    }),
  );
  const members = notes.flatMap(({ note, type }) =>
    (type === null || type === "npc") && listed.has(wordsOf(note.name)) ? note : [],
  );
  return [...groupBy(members, ({ path }) => folderOf(path))].map(([folder, some]) => ({
    folder,
    notes: some,
    reason: "a table lists them with their players",
    isSure: true,
  }));
}

export function guessParty(notes: readonly TypedNote[], sessions: readonly Note[]): PartyGuess[] {
  const listed = fromRoster(notes);
  return [
    ...listed,
    ...fromFolders(notes, sessions).filter(({ folder }) => !listed.some((one) => one.folder === folder)),
  ];
}

function fromFolders(notes: readonly TypedNote[], sessions: readonly Note[]): PartyGuess[] {
  const attending = new Set(
    sessions.flatMap(({ data }) =>
      itemsOf(fieldOf(data, ...ATTENDANCE_KEYS)).map((item) => wordsOf(textOf(item) ?? "")),
    ),
  );
  const isCharacter = ({ type }: TypedNote): boolean => type === "npc" || type === "pc";
  const characters = notes.filter(isCharacter);
  const vague = notes.filter(({ type, hint }) =>
    hint ? hint.type === "character" && (type === "npc" || type === "pc") : type === null,
  );
  let texts: string[] | undefined;

  function guess(folder: string, members: TypedNote[]): PartyGuess | undefined {
    const open = members.filter(({ type }) => type !== "pc").map(({ note }) => note);
    const played = open.filter(playerOf);
    // Notes that all name one player are the sheet, the backstory and the secrets of one character.
    const players = new Set(played.map(playerOf));
    if (members.length <= LARGEST_PARTY && players.size > 1 && played.length * 2 >= open.length)
      return { folder, notes: played, reason: "they name their players", isSure: true };
    const name = bareWords(fileNameOf(folder));
    const holdsLeads = LEADS.test(name);
    if (!holdsLeads && !members.every(isCharacter)) return undefined;

    const signs = members.map(({ note, type }) =>
      type === "pc" ? "most of them name a player" : signOfPlayer(note, attending),
    );
    const signed = open.filter((note) => signOfPlayer(note, attending));
    const keepsNpcsElsewhere =
      characters.filter(({ note, type }) => type === "npc" && folderOf(note.path) !== folder).length >= members.length;
    const isCandidate =
      members.length <= LARGEST_PARTY && (holdsLeads || (keepsNpcsElsewhere && typeOfWords(name) === "character"));
    if (isCandidate && signs.filter(Boolean).length * 2 >= members.length)
      return { folder, notes: open, reason: `${signs.find(Boolean)}, and the NPCs are kept elsewhere`, isSure: true };
    const listed = signed.filter((note) => attending.has(wordsOf(note.name)));
    if (listed.length > 0)
      return { folder, notes: listed, reason: "sessions list them among the players", isSure: true };
    if (!isCandidate) return undefined;

    if (holdsLeads && open.length > 1 && open.every((note) => NAME_IN_BRACKETS.test(note.name)))
      return { folder, notes: open, reason: "each file's name ends in a player's", isSure: true };
    // A story's main characters turn up in session after session, whoever plays them.
    if (holdsLeads && !keepsNpcsElsewhere)
      return { folder, notes: open, reason: "their folder calls them the main characters", isSure: false };

    const words = (texts ??= sessions.map(({ body }) => ` ${wordsOf(body)} `));
    const regulars = open.filter((note) => presenceIn(words, note) >= 1 / 4);
    if (sessions.length > 1 && regulars.length * 2 >= open.length) {
      const reason = `session after session names ${count(regulars.length, "of them", "of them")}, and the NPCs are kept elsewhere`;
      return { folder, notes: open.filter((note) => presenceIn(words, note) > 0), reason, isSure: true };
    }
    return { folder, notes: open, reason: "they are characters, and the NPCs are kept elsewhere", isSure: false };
  }

  const guesses = [...groupBy(vague, ({ note }) => folderOf(note.path))]
    .flatMap(([folder, members]) => guess(folder, members) ?? [])
    .filter(({ notes: some }) => some.length > 0);
  const declared = characters.filter(({ type, hint }) => type === "pc" && hint?.type !== "character");
  const partyFolders = [...groupBy(characters, ({ note }) => folderOf(note.path))].flatMap(([folder, members]) =>
    members.every(({ type }) => type === "pc") || guesses.some((one) => one.isSure && one.folder === folder)
      ? folder
      : [],
  );
  return guesses.flatMap((one) => {
    // Each campaign of a vault is kept in the same way.
    const isLikeIt = (folder: string): boolean =>
      folder !== one.folder &&
      fileNameOf(folder) === fileNameOf(one.folder) &&
      folderOf(folderOf(folder)) === folderOf(folderOf(one.folder));
    if (one.isSure) return one;
    if (partyFolders.some(isLikeIt))
      return { ...one, isSure: true, reason: "another campaign keeps its party in a folder like it" };
    return declared.some(({ note }) => isInside(note.path, folderOf(one.folder))) ? [] : one;
  });
}

/** True or false if the GM has said whether a note is a player character. A note's own line beats its folder's. */
export function confirmedAsPc({ party, not_party: others }: ConventionRules, path: string): boolean | undefined {
  const closest = (places: string[]): number =>
    Math.max(-1, ...places.filter((place) => isWithin(path, place)).map(({ length }) => length));
  const [yes, no] = [closest(party), closest(others)];
  return yes === no ? undefined : yes > no;
}
