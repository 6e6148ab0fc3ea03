// Players whose names stand in the party's file names: "Wrenna - Priyanka", "Wrenna (Priyanka)", "Priyanka - Wrenna"
// or "Priyanka/Wrenna". A GM names all of these files one way, so they are judged together.
import { groupBy, sum } from "../../basics/collections";
import { namesCompanion } from "../../conventions/note-types/name-hints";
import { typeOfWords } from "../../conventions/schema/vocabulary";
import { FUNCTION_WORDS } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { fileNameOf, folderOf } from "../../vault/paths";
import { textsOf } from "../../vault/values";
import type { Entity } from "../entity";
import { displayName } from "../names/display-name";
import { DESCRIPTIONS, hasGivenName, roleOf, usedAsWords } from "./vocabulary";

/** A PC, and two names from its path of which one may be its player's. */
interface Pair {
  pc: Entity;
  character: string;
  player: string;
}

const SEPARATOR = /\s+[-–—]\s+|\s*[()[\]]\s*/;
const PLAYED_BY = /^(played by|player|gespielt von|jouée? par|jugado por) /i;

/** "Stormborn" and "Ironhand" are what characters are called, and people are not. */
const BYNAME =
  /^\w{3,} ?(born|blade|bane|heart|hand|fist|foot|beard|eye|tongue|blood|song|shield|hammer|forge|helm|cloak|leaf|brook|wind|fire|flame|storm|shadow|star|moon|fang|claw|walker|slayer|breaker|bringer|caller|weaver|seeker|rider|runner|dancer|singer|whisper|sworn|touched)$/;

const hasWords = (text: string, part: string): boolean => ` ${wordsOf(text)} `.includes(` ${wordsOf(part)} `);

/** The values of the note's properties that name its player, or else of all the others. */
function valuesOf({ note }: Entity, ofPlayer: boolean): string[] {
  return Object.entries(note.data).flatMap(([key, value]) =>
    (roleOf(key) === "player") === ofPlayer ? textsOf(value) : [],
  );
}

/** Whether a part of a file name only describes the character, as "Ranger", "Level 3" and "Backstory" do. */
function isDescription(part: string): boolean {
  const words = wordsOf(part).split(" ");
  return (
    words.every((word) => DESCRIPTIONS.has(word) || FUNCTION_WORDS.has(word) || /^v?\d*$/.test(word)) ||
    namesCompanion(part)
  );
}

function couldBePlayer({ pc, character, player }: Pair): boolean {
  const words = wordsOf(player).split(" ");
  if (valuesOf(pc, true).some((named) => hasWords(named, player))) return true;
  if (!hasGivenName(player) && BYNAME.test(words.join(" "))) return false;
  const isOfCharacter = [character, ...valuesOf(pc, false)].some((value) => wordsOf(value) === wordsOf(player));
  const isPhrase = words.length > 3 || words.some((word) => FUNCTION_WORDS.has(word) || DESCRIPTIONS.has(word));
  return (
    !isOfCharacter && !isPhrase && !/^\d/.test(player) && !hasWords(character, player) && !typeOfWords(words.join(" "))
  );
}

function pairInName(pc: Entity): Pair[] {
  const parts = displayName(pc.note, pc.type)
    .split(SEPARATOR)
    .map((part) => part.replace(PLAYED_BY, ""));
  const [character, player, more] = parts.filter((part) => !isDescription(part));
  return character && player && !more ? [{ pc, character, player }] : [];
}

/** How strongly the vault suggests that `name`, and not `other`, is the player of a PC. */
function evidenceOfPlayer(pc: Entity, name: string, other: string, sessions: readonly string[]): number {
  const [first = ""] = other.split(" ");
  // A link holds both names, so it counts for neither.
  const uses = (text: string): boolean => text.replaceAll(pc.note.name, "").includes(first);
  return sum([
    valuesOf(pc, true).some((named) => hasWords(named, name)) ? 10 : 0,
    hasGivenName(name) ? 3 : 0,
    uses(pc.note.body) ? 2 : 0,
    sessions.filter(uses).length / Math.max(1, sessions.length),
  ]);
}

/** The character comes first unless the series as a whole says otherwise. */
function inRightOrder(pairs: Pair[], sessions: readonly string[]): Pair[] {
  const weight = (some: Pair[]): number =>
    sum(some.map(({ pc, character, player }) => evidenceOfPlayer(pc, player, character, sessions)));
  const swapped = pairs.map(({ pc, character, player }) => ({ pc, character: player, player: character }));
  return weight(swapped) > weight(pairs) + 0.5 ? swapped : pairs;
}

/** Of pairs that are written alike, those whose second name is a player's. `notes` is how many PCs stand with them. */
function pairsWithPlayer(pairs: Pair[], notes: number, sessions: readonly string[]): Pair[] {
  const possible = pairs.filter(couldBePlayer);
  const isEvident = ({ pc, player }: Pair): boolean =>
    hasGivenName(player) || valuesOf(pc, true).some((named) => hasWords(named, player));
  // "A rigger" shows that "Vex - Rigger" gives a role, in a game whose roles no list has.
  const texts = [...sessions, ...possible.map(({ pc }) => pc.note.body)];
  const everyday = usedAsWords(
    possible.map(({ player }) => player),
    texts,
    { capitalised: true },
  );
  const isSeries =
    possible.length >= 2 &&
    (possible.some(isEvident) ||
      (possible.length * 2 > notes && !possible.some(({ player }) => everyday.has(wordsOf(player)))));
  // "Wrenna - Oath" beside "Wrenna - Priyanka" is a second note about Wrenna.
  const isOnlyNote = (pair: Pair): boolean =>
    !pairs.some((other) => other !== pair && other.character === pair.character);
  // A word in brackets that the story never uses is not missed, and may be a name that no list has.
  const isUnused = ({ pc, player }: Pair): boolean =>
    pc.note.name.includes(`(${player})`) && !player.includes(" ") && !texts.some((text) => hasWords(text, player));
  // "Kira the Bold" or "Kira Vashti" in the story shows that the word is part of the character's name.
  const isByname = ({ character, player }: Pair): boolean =>
    texts.some((text) => text.includes(`${character} ${player}`) || text.includes(`${character} the ${player}`));
  return possible.filter(
    (pair) => isEvident(pair) || ((isSeries || isUnused(pair)) && isOnlyNote(pair) && !isByname(pair)),
  );
}

function playersInNames(pcs: readonly Entity[], sessions: readonly string[]): Pair[] {
  const plainNames = new Set(pcs.map(({ note }) => note.name));
  const pairs = pcs.flatMap(pairInName).filter(({ character }) => !plainNames.has(character));
  return pairsWithPlayer(inRightOrder(pairs, sessions), pcs.length, sessions);
}

/** A folder may be named for a campaign or a chapter just as well, so most of them must bear a common first name. */
function playersInFolders(pcs: readonly Entity[]): Pair[] {
  const pairs = pcs.map((pc) => ({
    pc,
    character: displayName(pc.note, pc.type),
    player: fileNameOf(folderOf(pc.path)),
  }));
  const characters = pairs.map(({ character }) => character);
  const possible = pairs.filter(
    (pair) =>
      !isDescription(pair.player) && couldBePlayer(pair) && !characters.some((name) => hasWords(name, pair.player)),
  );
  const folders = [...new Set(possible.map(({ player }) => player))];
  const isSeries = folders.length >= 2 && folders.filter(hasGivenName).length * 2 >= folders.length;
  // A folder whose notes are "Sheet" and "Backstory" is named for the character.
  return isSeries ? possible.filter(({ character }) => !isDescription(character)) : [];
}

/** The PCs whose `name` or `player` must change. The others are left out, so that they stay the same objects. */
export function separatePlayerNames(pcs: readonly Entity[], sessionNotes: readonly Entity[]): Entity[] {
  const sessions = sessionNotes.map(({ note }) => note.text);
  const byGrandparent = [...groupBy(pcs, ({ path }) => folderOf(folderOf(path))).values()];
  const pairs = [
    ...byGrandparent.flatMap(playersInFolders),
    ...byGrandparent.flatMap((some) => playersInNames(some, sessions)),
  ];
  const byPc = new Map(pairs.map((pair) => [pair.pc, pair]));
  return pcs.flatMap((pc) => {
    const pair = byPc.get(pc);
    if (!pair && pc.player === undefined) return [];
    const [name, player] = [pair?.character ?? displayName(pc.note, pc.type), pair?.player];
    return name === pc.name && player === pc.player ? [] : [{ ...pc, name, player }];
  });
}
