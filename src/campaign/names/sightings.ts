// Each place in a text where something is written like a name, and what the words around it suggest.
import { addTo } from "../../basics/collections";
import type { Steps } from "../../basics/paced";
import { FUNCTION_WORDS, isPastTense, TITLES } from "../../text/english";
import { fold, wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { opensSentence } from "./mentions";
import { HEAD_WORDS, NOT_NAMES, PLACE_ENDING } from "./vocabulary";

export type NameKind = "npc" | "location" | "faction" | "item";

export interface Sighting {
  /** The index of the text. */
  text: number;
  /** It opens a sentence, so its capital proves nothing. */
  opening: boolean;
  /** It follows "the" or "a", as a person's name does not. */
  article: boolean;
  /** An `actor` does something or has something done to it, which is mostly but not always a person. */
  hint?: NameKind | "actor";
}

const CAPITALISED = String.raw`(?:(?:Dr|Mrs?|Ms|St)\. |(?:al|el|ad|d)[-'’])?\p{Lu}[\p{L}\p{M}]*(?:[-'’](?!s\b)[\p{L}\p{M}]+)*`;
const PARTICLE = "of the|of|de la|de|del|della|di|da|du|dos|van der|van|von|ibn|bin|bint|ap|mac";
const RUN = new RegExp(String.raw`${CAPITALISED}(?:(?:['’]s| (?:${PARTICLE}))? ${CAPITALISED})*`, "gu");

const before = (words: string): RegExp => new RegExp(String.raw`(?:^|\P{L})(?:${words}) $`, "iu");
const GOING = String.raw`go(?:es|ing)?|went|travel\w*|sail\w*|rode|rides?|walk\w*|return\w*|head\w*|fled|flees?|back|road|way|came|got|march\w*|sets? (?:out|off)|left|on|off|(?:nor|sou)th|[ew]a?e?st|journey\w*|teleport\w*|passage|ship|ferry|(?:take|took|escort\w*|bring|brought|led) \p{L}+`;

/** What the words before a name suggest that it is. The first pattern that fits decides. */
const BEFORE: [RegExp, Sighting["hint"]][] = [
  [
    before(
      String.raw`(?:inn|tavern|town|city|village|hamlet|place|shop|island) (?:called|named)(?: the)?|(?:locations?|places?):(?: [^:.]+,)?(?: the)?`,
    ),
    "location",
  ],
  [
    before(
      String.raw`(?:group|gang|cult|guild|band|order) (?:called|named|known as)(?: the)?|(?:members?|agents?|leader|joined|works? for|working for)(?: of)? the`,
    ),
    "faction",
  ],
  [
    before(String.raw`(?:sword|blade|axe|bow|dagger|staff|ring|book|ship|artifact),? (?:called|named)(?: the)?`),
    "item",
  ],
  [
    before(
      String.raw`met|meets?|ask(?:ed|s)?|told|tells?|named|called|question\w+|interrogat\w+|thank\w+|paid|bribed|hired|rescued|confront\w*|said|(?:sp[oe]\w+|talk\w*|lied|gave \w+|report\w*) (?:to|with)|(?:hired|led|sent|guided|signed|betrayed|run|owned) by|npcs?(?: met)?:(?: [^:.]+,)?|(?:his|her|their|the) (?:\p{L}+(?:keeper|smith|priest|merchant|captain|wizard)|merchant|priest(?:ess)?|wizard|sister|brother|daughter|son|wife|husband|mother|father|apprentice),?`,
    ),
    "npc",
  ],
  [
    before(
      String.raw`(?:in|at|into|towards?|under|near|outside|inside|through|across|beneath|reach(?:ed|es)?|enter(?:ed|s)?|explored?|leaving|(?:${GOING}) (?:to|for|from)|(?:town|city|village|port|ruins|gates|streets|kingdom|isle|(?:nor|sou)th|[ew]a?e?st|mayor|outskirts) of)(?: the)?`,
    ),
    "location",
  ],
];
const AFTER_PERSON =
  /^((,| \(| [-–—]) ?(?:the |an? |our |their )?(?:\p{Ll}+ )?\p{Ll}*(?:[eo]r|ant|ist|man|smith|guard|priest|priestess|witch|thief|dwarf|elf|gnome|halfling|wizard|captain|lady)\b| the \p{Ll}+(?:er|or|ant|ist|man|smith|guard|priest|witch|thief)\b|, who\b| (?:said|says|ask(?:ed|s)|told|tells|offer(?:ed|s)|agree[ds]|refuse[ds]|claim(?:ed|s)|confess(?:ed|es)|warn(?:ed|s)|explain(?:ed|s)|promise[ds]|admit(?:ted|s)|laugh(?:ed|s)|repl(?:ied|ies)|lie[ds]|swore|beg(?:ged|s)|want(?:ed|s)|thinks|thought|knows|knew|owes|betray(?:ed|s)|hire[ds]|whisper(?:ed|s)|escape[ds]|fled|thank(?:ed|s)|attack(?:ed|s)|help(?:ed|s)|join(?:ed|s)|die[ds]|kill(?:ed|s)|nodded|smiled|shouted|surrender(?:ed|s)|greeted|paid|sold|stole|spoke|was (?:killed|hiding|lying|captured|kidnapped))\b)/u;
const BEFORE_SPELL =
  /\b(casts?|casting|used|uses|spell|rolled|failed|passed|learn(?:ed|t|s)|speaks?|written in)(?: an?| the)? $/i;

/** The kind that a name's own words show, as a title or a word such as "Guild" does. */
export function kindByWords(name: string): NameKind | undefined {
  const parts = wordsOf(name).split(" ");
  const [first = ""] = parts;
  if (parts.length < 2) return undefined;
  const head = parts[parts.includes("of") ? parts.indexOf("of") - 1 : parts.length - 1] ?? "";
  const byHead = (["location", "faction", "item"] as const).find((kind) => HEAD_WORDS[kind].has(head));
  if (TITLES.has(first) && !(byHead && (first === "old" || /['’]s /.test(name)))) return "npc";
  if (!byHead && TITLES.has(head) && parts.length === 2) return "npc";
  if (/^(port|fort|mount|lake|castle)$/.test(first)) return "location";
  return /^(house|clan)$/.test(first) ? "faction" : byHead;
}

const OPENING_VERB =
  /^(ask|find|follow|help|kill|meet|need|note|remember|return|save|see|talk|tell|visit|party|poor|sadly|apparently|turns|today)$/;

/** Drops words that have a capital only because they open the sentence. */
function trimRun(run: string, opening: boolean, lowerCaseWords: Set<string>): string {
  const parts = run.split(" ");
  const first = fold(parts[0] ?? "");
  const isVerb =
    OPENING_VERB.test(first) ||
    (isPastTense(first) && !/^(jar|alfr|mildr|ahm|moham+|fr|eldr|wilfr|winifr)ed$/.test(first));
  const isEveryday = isVerb || /\w{4}(ing|ly)$/.test(first) || (lowerCaseWords.has(first) && parts.length > 2);
  const isPartOfName = TITLES.has(first) || (parts.length === 2 && kindByWords(run) && !OPENING_VERB.test(first));
  if (opening && isEveryday && !isPartOfName) parts.shift();
  while (parts.length > 0 && FUNCTION_WORDS.has(fold(parts[0] ?? "").replace(/'\w+$/, ""))) parts.shift();
  while (parts.length > 0 && /^((?![IVX]+$)[A-Z]{2,}|I|I['’]\w+|of|[Tt]he)$/.test(parts.at(-1) ?? "")) parts.pop();
  // A name on a line of its own may run into a sentence that opens with it.
  return parts.join(" ").replace(/^(.+ .+) \1$/, "$1");
}

/** "Maud's Ledger" and "Maud Tarrow of Saltmere" hold two things. "Hope's Call" and "Order of the Lamp" are one. */
function namesInRun(run: string, isKnown: (name: string) => boolean): [name: string, offset: number][] {
  const [, owner = "", joint = "", rest = ""] = /^(.+?)(['’]s | of (?:the )?)(.+)$/.exec(run) ?? [];
  const kind = kindByWords(run);
  const isOwnedThing = joint.includes("s") ? kind !== "location" : kind === undefined || kind === "npc";
  // What follows "Potion of" is an effect.
  if (/^(potion|scroll|charm|oil|elixir|blessing)s? of /i.test(run)) return [];
  const splits =
    owner && !isKnown(run) && (isKnown(owner) || (owner.includes(" ") && isOwnedThing) || TITLES.has(fold(owner)));
  if (!splits) return [[run, 0]];
  // In "Sons of Rust" or "Duchess of Ash", a single word after "of" is no name in its own right.
  const isRestAName =
    joint.includes("s") ||
    rest.includes(" ") ||
    (owner.includes(" ") && kind !== "location" && !/^an? /i.test(owner)) ||
    PLACE_ENDING.test(rest);
  const restAt: [string, number] = [rest, owner.length + joint.length];
  return isRestAName ? [[owner, 0], restAt] : [[owner, 0]];
}

function hintAt(left: string, right: string, opening: boolean): Sighting["hint"] {
  // In "Ottoline Marsh of Highgarth", what follows a name and "of" is a place.
  if (/\p{Lu}\p{L}+ of (the )?$/u.test(left)) return "location";
  const told = BEFORE.find(([pattern]) => pattern.test(left))?.[1];
  // "at Borin's shop" is about Borin.
  if (/^['’]s\b/.test(right)) return told === "npc" ? told : "actor";
  if (told) return told;
  if (AFTER_PERSON.test(right)) return "npc";
  const [last = "", next = ""] = [/(\p{L}+) $/u.exec(left)?.[1], /^ (\p{L}+)/u.exec(right)?.[1]];
  const acts = (isPastTense(next) && next !== "was") || (!opening && /^(is|was|has|will|\p{Ll}{3,}s)$/u.test(next));
  return acts || isPastTense(fold(last)) || /^(with|by|to|for|from|about|and)$/.test(last) ? "actor" : undefined;
}

/** A heading or a label, such as "The Long Road Home" or "Loot Found:", has capitals for another reason. */
function isHeading(left: string, right: string): boolean {
  return (
    /(^|\n)(#+ .*|(session|chapter|part) \w+ ?[:–—-] .*)$/i.test(left) ||
    (/(^|\n)[\s*-]*$/.test(left) && /^\**:/.test(right))
  );
}

const LOWER_CASE_NAME = new RegExp(
  String.raw`\b(?:(named|called|(?:town|city|village) of) |(?=(?:captain|lord|lady|sir|king|queen|father|brother|sister|mayor|baron|doctor|professor) )(\p{Ll}+ ))(\p{Ll}{3,})`,
  "gu",
);

export function isInLowerCase(text: string): boolean {
  return (text.match(/\p{Lu}\p{Ll}/gu)?.length ?? 0) * 200 <= text.length;
}

/** Where someone types without capitals, a name shows only by its title or by being introduced. */
function withCapitalsRestored(text: string): string {
  if (!isInLowerCase(text)) return text;
  return text.replace(LOWER_CASE_NAME, (whole, lead: string | undefined, title: string, word: string, at: number) => {
    const isPlain =
      FUNCTION_WORDS.has(word) || NOT_NAMES.has(word) || isPastTense(word) || /(ing|ly|[^siu]s)$/.test(word);
    const isCommonNoun = /\b(the|an?|his|her|their|our|my|we|they|he|she) $/.test(text.slice(Math.max(0, at - 6), at));
    if (isPlain || (isCommonNoun && !lead?.includes("of"))) return whole;
    return `${lead ? `${lead} ` : capitalize(title)}${capitalize(word)}`;
  });
}

/** German capitalises every noun, so there a capital proves nothing. */
function capitalisesNouns(text: string): boolean {
  return (text.match(/\b(und|der|die|das|den|nicht|eine[nm]?)\b/g)?.length ?? 0) * 100 > text.length;
}

/** The sightings of each name, in the order of the texts. */
export function* sightingsIn(
  texts: readonly string[],
  isKnown: (name: string) => boolean,
): Steps<Map<string, Sighting[]>> {
  const lowerCaseWords = new Set<string>();
  for (const text of texts) {
    yield;
    for (const word of text.match(/[\p{L}\p{M}]+/gu) ?? []) lowerCaseWords.add(word);
  }
  const sightings = new Map<string, Sighting[]>();
  const spells = new Set<string>();
  for (const [index, written] of texts.entries()) {
    yield;
    const text = withCapitalsRestored(written);
    if (capitalisesNouns(text)) continue;
    for (const match of text.matchAll(RUN)) {
      if (/[\p{L}\p{N}]/u.test(text[match.index - 1] ?? "")) continue;
      const run = trimRun(match[0], opensSentence(text, match.index), lowerCaseWords);
      for (const [name, offset] of namesInRun(run, isKnown)) {
        const at = match.index + match[0].indexOf(run) + offset;
        const [left, right] = [
          text.slice(Math.max(0, at - 60), at),
          text.slice(at + name.length, at + name.length + 40),
        ];
        if (/\b(casts?|casting) $/i.test(left)) spells.add(name);
        const isShouted = name === name.toUpperCase();
        if (name.length < 3 || isShouted || BEFORE_SPELL.test(left) || isHeading(at > 60 ? `…${left}` : left, right))
          continue;
        const isListed = /\b(npcs?( met)?|locations?|places?): $/i.test(left);
        const opening = !isListed && (opensSentence(text, at) || /["“]$/.test(left));
        if (opening && lowerCaseWords.has(name.toLowerCase())) continue;
        addTo(sightings, name, {
          text: index,
          opening,
          article: /\b(the|an?) $/i.test(left),
          hint: hintAt(left, right, opening),
        });
      }
    }
  }
  for (const spell of spells) if (!sightings.get(spell)?.some(({ hint }) => hint === "npc")) sightings.delete(spell);
  return sightings;
}
