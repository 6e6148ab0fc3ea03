// Finds the people, places and factions that a text names, with no model: from runs of capitalised words, titles and
// the words around them. It would rather miss a name than file a word as one.
import { addTo, unique } from "../../basics/collections";
import { atOnce, type Steps } from "../../basics/paced";
import { FUNCTION_WORDS, TITLES, withoutTitles } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { srdCreature } from "../stats/bestiary";
import { kindByWords, sightingsIn, type NameKind, type Sighting } from "./sightings";
import { HEAD_WORDS, NOT_NAMES, PLACE_ENDING, RULE_NAMES, RULE_WORDS } from "./vocabulary";

export type { NameKind };

export interface SpottedName {
  name: string;
  kind: NameKind;
  /** Shorter forms that the texts use for it. */
  aliases: string[];
  /** The index of the first text that names it. */
  firstText: number;
}

function isNoName(name: string): boolean {
  const parts = wordsOf(name).split(" ");
  const isPlainWord = (word: string): boolean =>
    [NOT_NAMES, RULE_WORDS, TITLES, FUNCTION_WORDS].some((list) => list.has(word)) || /^([ivx]+|.)$/.test(word);
  const isBareHead = parts.length === 1 && Object.values(HEAD_WORDS).some((heads) => heads.has(parts[0] ?? ""));
  const isCreature = (some: string[]): boolean => srdCreature(some.join(" ")) !== undefined;
  // "Goblin Shaman" and "Zombie Ogre" are kinds of creature.
  const isKindOfCreature =
    isCreature(parts.slice(0, 1)) &&
    (/^(archer|boss|chief|guard|king|leader|shaman|warrior)s?$/.test(parts.slice(1).join(" ")) ||
      isCreature(parts.slice(1)));
  return (
    parts.every(isPlainWord) ||
    isBareHead ||
    isCreature(parts) ||
    isKindOfCreature ||
    RULE_NAMES.has(parts.join(" ")) ||
    /^(TB[AD]|(leader|member)s? of) /i.test(name)
  );
}

function kindOf(name: string, sightings: Sighting[]): NameKind | undefined {
  const votes = (hint: Sighting["hint"]): number => sightings.filter((sighting) => sighting.hint === hint).length;
  const isOneWord = !name.includes(" ");
  const isPlural = /[^siu]s$/.test(name);
  const hasCapitalMidSentence = sightings.some(({ opening }) => !opening);
  const byWords = kindByWords(name);
  // "Simon Hall said" is a person, whatever a hall is.
  if (
    byWords &&
    !(votes("npc") > votes("location") && !sightings.some(({ article }) => article) && byWords === "location")
  )
    return byWords;
  if (isOneWord && !hasCapitalMidSentence && (isPlural || votes("npc") + Math.floor(votes("actor") / 2) === 0))
    return undefined;

  const suggested = (["npc", "location", "faction", "item"] as const).filter((kind) => votes(kind) > 0);
  const [likeliest] = suggested.sort((a, b) => votes(b) - votes(a));
  if (sightings.every(({ article }) => article)) {
    if (likeliest && likeliest !== "npc") return likeliest;
    if (isPlural) return "faction";
    return isOneWord || votes("npc") + votes("actor") === 0 ? undefined : "npc";
  }
  if (likeliest) return likeliest;
  if (PLACE_ENDING.test(wordsOf(name)) && isOneWord) return "location";
  return votes("actor") > 0 || (!isOneWord && hasCapitalMidSentence) ? "npc" : undefined;
}

/** Whether `short` is a way of saying `full`: "Maud", "Tarrow" or "Mistress Tarrow" for "Maud Tarrow". */
export function isShortFor(short: string, full: string): boolean {
  const [part, whole] = [short, full].map((name) => wordsOf(withoutTitles(name))) as [string, string];
  if (part === whole) return short.length < full.length;
  return whole.startsWith(`${part} `) || (whole.endsWith(` ${part}`) && !/ of /.test(whole));
}

/** Whether `name` only adds to a known name the kind of place that it is, as "Gilded Eel Inn" does to "Gilded Eel". */
function addsItsKind(name: string, known: string): boolean {
  const [words, shorter] = [wordsOf(name).split(" "), wordsOf(withoutTitles(known))];
  const kind = words.pop() ?? "";
  return (
    shorter.includes(" ") &&
    words.join(" ") === shorter &&
    HEAD_WORDS.location.has(kind) &&
    !/['’]s /.test(name.slice(-kind.length - 3))
  );
}

/** New names in plain texts. `known` are names that have a note already; their short forms are left out too. */
export function spotNames(texts: readonly string[], known: readonly string[] = []): SpottedName[] {
  return atOnce(spottingNames(texts, known));
}

/** Does what `spotNames` does in steps, so that a caller with many texts can pause between them. */
export function* spottingNames(texts: readonly string[], known: readonly string[]): Steps<SpottedName[]> {
  const knownByWord = new Map<string, string[]>();
  for (const name of known) {
    yield;
    for (const word of unique(wordsOf(name).split(" "))) addTo(knownByWord, word, name);
  }
  const bare = (name: string): string => wordsOf(withoutTitles(name));
  const isKnown = (name: string): boolean =>
    knownByWord
      .get(bare(name).split(" ")[0] ?? "")
      ?.some((other) => bare(other) === bare(name) || isShortFor(name, other) || addsItsKind(name, other)) ?? false;

  const candidates: [string, Sighting[]][] = [];
  for (const [name, sightings] of yield* sightingsIn(texts, isKnown)) {
    yield;
    if (!isNoName(name) && !isKnown(name)) candidates.push([name, sightings]);
  }
  const fullness = (name: string): number => bare(name).split(" ").length * 100 + name.length;
  const spotted: SpottedName[] = [];
  const peopleByWord = new Map<string, SpottedName[]>();
  for (const [name, sightings] of candidates.sort(([a], [b]) => fullness(b) - fullness(a))) {
    yield;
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
