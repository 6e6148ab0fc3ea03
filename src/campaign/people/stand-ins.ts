// What is written in place of a real name. It must never turn a true statement about a person into a false one about
// a character, so "Marcus was absent" is said of "Sabeline's player", and "DM: Marcus" is left out.
import { unique } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import type { Span } from "../../text/spans";
import { opensSentence } from "../names/mentions";
import { shortNamesOf } from "./party";
import { GM, IGNORED, playedIn, type Player } from "./players";
import { roleOf, SOMEONE, TABLE_TALK } from "./vocabulary";

export type Bearer = Pick<Player, "character" | "from" | "otherRole" | "isUnlisted">;

export interface StandIn extends Span {
  replacement: string;
  /** The character that the replacement names, if it names one. */
  character?: string;
}

/** One use of a real name, with what is known of the person. */
export interface NameUse extends Span {
  text: string;
  /** Everyone who goes by the name. */
  bearers: readonly Bearer[];
  session?: number;
  language: string;
  /** It has a surname that no player is known to have, so it may be someone in the story. */
  mayBeNamesake: boolean;
}

/** A character's name, GM or IGNORED. It is empty if the name does not point to one character. */
export function characterOf({ bearers, session }: Pick<NameUse, "bearers" | "session">): string {
  const isShared = unique(bearers.filter(({ from }) => !from).map(({ character }) => character)).length > 1;
  return (!isShared && playedIn(bearers, session)?.character) || "";
}

/** What a name becomes where the words around it say nothing more. */
export function usualStandIn(use: Pick<NameUse, "bearers" | "session" | "language">): string {
  const character = characterOf(use);
  const isPlainlyTheirs = character && !use.bearers.some(({ otherRole }) => otherRole);
  if (isPlainlyTheirs && character !== GM && character !== IGNORED) return character;
  const runsGame = character === GM || use.bearers.some(({ otherRole }) => otherRole === "gm");
  return SOMEONE[use.language] ?? (runsGame ? "the GM" : character === IGNORED ? "a guest" : "a player");
}

function lineAround({ text, start, end }: NameUse): Span {
  const next = text.indexOf("\n", end);
  return { start: text.lastIndexOf("\n", start) + 1, end: next === -1 ? text.length : next };
}

/** The longest stretch that is searched on either side of a name. */
const NEARBY = 200;

const BEFORE_NAME = /([\p{L}\p{N} '’-]+?)[*_\]]*(?: [-–—] | ?\/ ?| [([](?:played by |player: )?|,? played by )$/iu;
const AFTER_NAME = /^(?:( [-–—] | ?\/ ?| as )| [([](?:as )?)([\p{L}\p{N}][\p{L}\p{N} '’]*)([)\]]?)/u;

/** In "Brakka (Simone)", "Simone (Brakka)" and "Brakka - Simone", nothing is left to say once the real name is gone. */
function besideCharacter({ text, start, end, bearers }: NameUse): StandIn | undefined {
  const characters = bearers.map(({ character }) => character).filter((name) => name !== GM && name !== IGNORED);
  const names = characters.flatMap((name) => [wordsOf(name), ...shortNamesOf(name)]).filter(Boolean);
  const [before, after] = [text.slice(Math.max(0, start - 60), start), text.slice(end, end + 60)];

  const [lead = "", earlier = ""] = BEFORE_NAME.exec(before) ?? [];
  if (names.some((name) => ` ${wordsOf(earlier)}`.endsWith(` ${name}`))) {
    const joint = lead.slice(earlier.length).replace(/^[*_\]]+/, "");
    const isBracketed = /[([]/.test(joint);
    if (!isBracketed || /^[)\]]/.test(after))
      return { start: start - joint.length, end: end + Number(isBracketed), replacement: "" };
  }
  const [tail = "", joint, later = "", closer] = AFTER_NAME.exec(after) ?? [];
  if (!names.some((name) => `${wordsOf(later)} `.startsWith(`${name} `))) return undefined;
  if (joint) return { start, end: end + joint.length, replacement: "" };
  const character = characters.find((name) => ` ${wordsOf(name)} `.includes(` ${wordsOf(later)} `));
  return closer && character ? { start, end: end + tail.length, replacement: character, character } : undefined;
}

const LABEL_LINE = /^[\s>*_+-]*([\p{L} ']{2,21}?)[*_]* ?::?[*_]*(.*)$/u;

/** A line such as "DM: Marcus" or "Absent: Sam, Jo" says nothing without its names. Dialogue is no such line. */
function isOnlyNames(line: string): boolean {
  const [, label = "", value = ""] = LABEL_LINE.exec(line.trimEnd()) ?? [];
  const words = value
    .replace(/\(.*?\)/g, "")
    .split(/[\s,&+/]+/)
    .filter(Boolean);
  const isList = words.every((word) => /^(\P{Ll}|\p{L}{1,3}$)/u.test(word)) && !/[.!?,(]$/.test(value);
  return roleOf(label) !== undefined && isList;
}

/** Whether a line stands under a label such as "Absent:" or in a table of players, or has such a label itself. */
function isInRoster(text: string, line: Span): boolean {
  const lines = text.slice(Math.max(0, line.start - 1000), line.end).split("\n");
  const own = lines.at(-1) ?? "";
  const isEntry = (each: string): boolean => /^[\s>]*([-*+] |\|)/.test(each);
  const top = lines.findLastIndex((each) => !isEntry(each));
  const heads = own.includes("|") ? [own, lines[top + 1] ?? ""] : isEntry(own) ? [lines[top] ?? ""] : [];
  return heads.some((head) => head.split("|").some((cell) => roleOf(cell)));
}

/** Whether the name means the person at the table, and not their character. */
function meansPerson(use: NameUse, line: Span): boolean {
  const { text, start, end } = use;
  const before =
    text
      .slice(Math.max(line.start, start - NEARBY), start)
      .split(/[.!?;] /)
      .at(-1) ?? "";
  const [after = ""] = text.slice(end, Math.min(line.end, end + NEARBY)).split(/[.!?;] /);
  // A label such as "Session 3:" says nothing of the sentence after it.
  const sentence = wordsOf(`${before.replace(/^.*session \d+/i, "")} ${after}`);
  const role = roleOf(LABEL_LINE.exec(before)?.[1] ?? "");
  return (
    TABLE_TALK.test(sentence) ||
    /^ (plays|played|is playing) \p{Lu}/u.test(after) ||
    (role !== undefined && role !== "gm") ||
    isInRoster(text, line)
  );
}

/** "Friday, DM: Marcus" and "| GM | Marcus |" name the night's GM. "GM: Marcus, roll!" is said to a player. */
function isNamedAsGm({ text, start, end }: NameUse, line: Span): boolean {
  const label = /([\p{L} ]+)[*_]* ?[:|][*_\s]*$/u.exec(text.slice(Math.max(line.start, start - 30), start))?.[1];
  return roleOf(label ?? "") === "gm" && /^\s*($|[|(·•;]|[-–—] |\.\s*$)/.test(text.slice(end, line.end));
}

function chooseWords(use: NameUse, line: Span): Pick<StandIn, "replacement" | "character"> {
  const [character, usual, foreign] = [characterOf(use), usualStandIn(use), SOMEONE[use.language]];
  const isPerson = meansPerson(use, line);
  if (isNamedAsGm(use, line)) return { replacement: foreign ?? "the GM" };
  if (use.mayBeNamesake && !isPerson) return { replacement: foreign ?? "someone" };
  if (usual !== character) return { replacement: usual };
  if (!isPerson) return { replacement: character, character };
  return foreign ? { replacement: foreign } : { replacement: `${character}'s player`, character };
}

/** Its span may be wider than the name, when the words around it have to go too. */
export function standInFor(use: NameUse): StandIn {
  const { text, start, end } = use;
  const line = lineAround(use);
  const beside = besideCharacter(use);
  if (beside) return beside;
  if (line.end - line.start < NEARBY && isOnlyNames(text.slice(line.start, line.end)))
    return { ...line, replacement: "" };
  const [own] = /^['’]s (character|PC)\b(?! sheet)/.exec(text.slice(end, end + 20)) ?? [];
  const played = characterOf(use);
  if (own && usualStandIn(use) === played)
    return { start, end: end + own.length, replacement: played, character: played };
  const { replacement, character } = chooseWords(use, line);
  const isFirstWord =
    opensSentence(text, start) && !/[:;(|]\W*$/.test(text.slice(Math.max(line.start, start - 60), start));
  return { start, end, character, replacement: isFirstWord ? capitalize(replacement) : replacement };
}
