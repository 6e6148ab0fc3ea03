// Finds the people, places and factions that a text names, with no model: from runs of capitalised words, titles and
// the words around them. It would rather miss a name than file a word as one.
import { addTo, sum, unique } from "../vault/collections";
import { fold, wordsOf } from "../vault/text";
import { FUNCTION_WORDS, isPastTense, TITLES, withoutTitles } from "./english";
import { opensSentence } from "./mentions";
import { srdCreature } from "./stats/bestiary";

export type NameKind = "npc" | "location" | "faction" | "item";

export interface SpottedName {
  name: string;
  kind: NameKind;
  /** Shorter forms that the texts use for it. */
  aliases: string[];
  /** The index of the first text that names it. */
  firstText: number;
}

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

const HEAD_WORDS: Record<Exclude<NameKind, "npc">, Set<string>> = {
  location: words(`abbey academy arms barrow bay bridge canyon castle cathedral causeway cave caverns caves chapel chasm
    citadel city cliffs coast cove creek crossing crypt desert district docks falls farm fen fens ford forest fort
    fortress gate gorge grove hall harbor harbour heights hill hills hollow inn island isle jungle keep lake lane library
    lighthouse manor market marsh mill mine mines monastery moor mount mountain mountains palace pass peak plains port
    quarter quay ridge river road ruins sea shrine spire square stair street swamp tavern temple tomb tower town vale
    valley village wharf wood woods`),
  faction: words(`alliance army band brotherhood cabal church circle clan college company conclave consortium council
    coven crew cult enclave family fellowship gang guard guild house knights league legion order sisterhood society
    syndicate tribe union watch`),
  item: words(`amulet axe blade book bow chalice cloak codex compass crown dagger hammer helm horn key lantern map orb
    potion ring rod scroll shield staff sword tome wand`),
};

/** Capitalised, and never a name: dates, the game's own terms, the table's chatter. */
const NOT_NAMES = words(`monday tuesday wednesday thursday friday saturday sunday january february march april may june
  july august september october november december hammer alturiak ches tarsakh mirtul kythorn flamerule eleasis eleint
  marpenoth uktar nightal chapter session day night act part scene level round turn party group gm dm npc npcs pc pcs xp
  hp ac dc dr ok strength dexterity constitution intelligence wisdom charisma perception insight stealth athletics
  acrobatics arcana history investigation nature religion medicine survival deception intimidation performance
  persuasion initiative long short rest nat common elvish dwarvish draconic infernal barbarian bard cleric druid fighter
  monk paladin ranger rogue sorcerer warlock wizard human elf elves dwarf dwarves halfling gnome tiefling dragonborn
  north south east west`);

const CAPITALISED = String.raw`\p{Lu}[\p{L}\p{M}]*(?:[-'’](?!s\b)[\p{L}\p{M}]+)*`;
const RUN = new RegExp(String.raw`${CAPITALISED}(?:(?:['’]s| of the| of| de| del| van| von)? ${CAPITALISED})*`, "gu");

const BEFORE_PLACE =
  /\b(in|at|into|toward|towards|under|near|outside|inside|through|across|beneath|reached|entered|leaving|(?:went|travell?ed|sailed|rode|walked|returned|headed|fled|back|road|way|came|marched|set out|left) (?:to|for|from)|(?:town|city|village|port|ruins|gates|streets) of)(?: the)? $/i;
const BEFORE_PERSON =
  /\b(met|meets?|asked|told|named|called|questioned|thanked|paid|hired|rescued|confront(?:ed)?|said|with|by|(?:spoke|talked|lied|gave \w+) to) $/i;
const AFTER_PERSON =
  /^(,? (?:the|an?) \p{Ll}+(?:er|or|ant|ist|man|smith|guard|priest|witch|thief)\b|, who\b| (?:said|says|asked|told|offered|agreed|refused|claimed|confessed|warned|explained|promised|admitted|laughed|replied|lied|swore|begged|died)\b)/u;
const BEFORE_SPELL = /\b(casts?|casting|used|uses|spell|rolled|failed|passed)(?: an?| the)? $/i;

interface Sighting {
  text: number;
  /** Its capital proves nothing. */
  opening: boolean;
  hint?: NameKind;
}

function kindByWords(name: string): NameKind | undefined {
  const parts = wordsOf(name).split(" ");
  if (parts.length < 2) return undefined;
  const head = parts[parts.includes("of") ? parts.indexOf("of") - 1 : parts.length - 1] ?? "";
  const byHead = (["location", "faction", "item"] as const).find((kind) => HEAD_WORDS[kind].has(head));
  if (TITLES.has(parts[0] ?? "") && !(byHead && (parts[0] === "old" || /['’]s /.test(name)))) return "npc";
  return /^(port|fort|mount|lake|castle)$/.test(parts[0] ?? "")
    ? "location"
    : parts[0] === "house"
      ? "faction"
      : byHead;
}

/** Drops words that have a capital only because they open the sentence. */
function trimRun(run: string, opening: boolean, lowerCaseWords: Set<string>): string {
  const parts = run.split(" ");
  const first = fold(parts[0] ?? "");
  const everyday =
    isPastTense(first) || /\w{3}(ing|ly)$/.test(first) || (lowerCaseWords.has(first) && parts.length > 2);
  if (opening && everyday && !TITLES.has(first) && (parts.length !== 2 || !kindByWords(run))) parts.shift();
  while (parts.length > 0 && FUNCTION_WORDS.has(fold(parts[0] ?? ""))) parts.shift();
  return parts.join(" ");
}

function sightingsIn(texts: readonly string[], isKnown: (name: string) => boolean): Map<string, Sighting[]> {
  const lowerCaseWords = new Set(texts.flatMap((text) => text.match(/\b\p{Ll}+\b/gu) ?? []));
  const sightings = new Map<string, Sighting[]>();
  for (const [index, text] of texts.entries()) {
    for (const match of text.matchAll(RUN)) {
      if (/[\p{L}\p{N}]/u.test(text[match.index - 1] ?? "")) continue;
      const run = trimRun(match[0], opensSentence(text, match.index), lowerCaseWords);
      // "Maud's Ledger" and "Maud of Saltmere" hold two things; "Hope's Call" and "Order of the Lamp" are one.
      const [, owner = "", joint = "", rest = ""] = /^(.+?)(['’]s | of (?:the )?)(.+)$/.exec(run) ?? [];
      const splits =
        owner && !isKnown(run) && (isKnown(owner) || (owner.includes(" ") && kindByWords(run) !== "faction"));
      const start = match.index + match[0].length - run.length;
      const found = splits
        ? [[owner, start] as const, [rest, start + owner.length + joint.length] as const]
        : [[run, start] as const];
      for (const [name, at] of found) {
        const [before, after] = [
          text.slice(Math.max(0, at - 30), at),
          text.slice(at + name.length, at + name.length + 30),
        ];
        if (name.length < 3 || name === name.toUpperCase() || BEFORE_SPELL.test(before)) continue;
        const opening = opensSentence(text, at);
        if (opening && lowerCaseWords.has(name.toLowerCase())) continue;
        const person = AFTER_PERSON.test(after) || BEFORE_PERSON.test(before);
        addTo(sightings, name, {
          text: index,
          opening,
          hint: person ? "npc" : BEFORE_PLACE.test(before) ? "location" : undefined,
        });
      }
    }
  }
  return sightings;
}

function isNoName(name: string): boolean {
  const parts = wordsOf(name).split(" ");
  const isPlainWord = (word: string): boolean =>
    NOT_NAMES.has(word) || TITLES.has(word) || FUNCTION_WORDS.has(word) || /^[ivx]+$/.test(word);
  const isBareHead = parts.length === 1 && Object.values(HEAD_WORDS).some((heads) => heads.has(parts[0] ?? ""));
  return (
    parts.every(isPlainWord) || isBareHead || (srdCreature(name) ?? srdCreature(name.replace(/s$/, ""))) !== undefined
  );
}

function kindOf(name: string, sightings: Sighting[]): NameKind | undefined {
  const votes = (kind: NameKind): number => sum(sightings.map(({ hint }) => Number(hint === kind)));
  if (name.includes(" ")) return kindByWords(name) ?? (votes("location") > votes("npc") ? "location" : "npc");
  if (sightings.every(({ opening }) => opening) && /s$/.test(name)) return undefined;
  return votes("location") > votes("npc") ? "location" : votes("npc") > 0 ? "npc" : undefined;
}

/** Whether `short` is a way of saying `full`: "Maud", "Tarrow" or "Mistress Tarrow" for "Maud Tarrow". */
export function isShortFor(short: string, full: string): boolean {
  const [part, whole] = [short, full].map((name) => wordsOf(withoutTitles(name))) as [string, string];
  if (part === whole) return short.length < full.length;
  return whole.startsWith(`${part} `) || (whole.endsWith(` ${part}`) && !/ of /.test(whole));
}

/** New names in plain texts. `known` are names that have a note already; their short forms are left out too. */
export function spotNames(texts: readonly string[], known: readonly string[] = []): SpottedName[] {
  const knownByWord = new Map<string, string[]>();
  for (const name of known) for (const word of unique(wordsOf(name).split(" "))) addTo(knownByWord, word, name);
  const bare = (name: string): string => wordsOf(withoutTitles(name));
  const isKnown = (name: string): boolean =>
    knownByWord
      .get(bare(name).split(" ")[0] ?? "")
      ?.some((other) => bare(other) === bare(name) || isShortFor(name, other)) ?? false;

  const candidates = [...sightingsIn(texts, isKnown)].filter(([name]) => !isNoName(name) && !isKnown(name));
  const fullness = (name: string): number => bare(name).split(" ").length * 100 + name.length;
  const spotted: SpottedName[] = [];
  const peopleByWord = new Map<string, SpottedName[]>();
  for (const [name, sightings] of candidates.sort(([a], [b]) => fullness(b) - fullness(a))) {
    const firstText = sightings[0]?.text ?? 0;
    const fuller =
      peopleByWord.get(bare(name).split(" ")[0] ?? "")?.filter((other) => isShortFor(name, other.name)) ?? [];
    const kind = kindOf(name, sightings);
    if (fuller.length === 1 && fuller[0]) {
      fuller[0].aliases.push(name);
      fuller[0].firstText = Math.min(fuller[0].firstText, firstText);
    } else if (fuller.length === 0 && kind) {
      const entry = { name, kind, aliases: [], firstText };
      spotted.push(entry);
      if (kind === "npc") for (const word of unique(bare(name).split(" "))) addTo(peopleByWord, word, entry);
    }
  }
  return spotted.sort((a, b) => a.firstText - b.firstText);
}
