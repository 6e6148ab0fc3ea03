import { addTo, memo, unique } from "../../../../basics/collections";
import { readGameDate } from "../../../../campaign/calendar/game-dates";
import { isInEnglish, type Campaign } from "../../../../campaign/campaign";
import { isPersonsNote } from "../../../../campaign/claims/cast";
import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import { isEverydayWord } from "../../../../campaign/claims/reading/everyday-words";
import { mentionsIn } from "../../../../campaign/claims/reading/mentions";
import { hasAnyType, isInText, notesAt } from "../../../../campaign/claims/reading/notes";
import { isUntypedName } from "../../../../campaign/claims/subjects";
import type { Entity } from "../../../../campaign/entity";
import { opensSentence } from "../../../../campaign/names/mentions";
import { NOT_NAMES } from "../../../../campaign/names/vocabulary";
import { realNamesIn } from "../../../../campaign/people/real-names";
import { srdCreature } from "../../../../campaign/stats/bestiary";
import { FUNCTION_WORDS, isPastTense, TITLES } from "../../../../text/english";
import { fold, wordsOf } from "../../../../text/fold";
import { capitalize } from "../../../../text/phrasing";
import type { Span } from "../../../../text/spans";
import { editsBetween } from "../../../../text/spelling";
import { atOffset } from "../../evidence";
import { played, type RuleDocs } from "../../example";
import { rewrite } from "../../fixes";
import { notesByWord, wordSpellings } from "../../reading/name-words";
import { isSlip } from "../../reading/sounds";
import type { Fault, Rule } from "../../rule";

/** A capitalised word that may be a name, with the capitalised words on either side. */
interface Use {
  source: Entity;
  span: Span;
  word: string;
  beside: string[];
  /** Whether its capital is more than the start of a sentence, and it stands in no list of spare names. */
  standsOut: boolean;
  isIntroduced: boolean;
}

/** Links and headings are matched too, only to be passed over. */
const CAPITALISED = /\[\[[^\]\n]*|\]\([^)\n]*|\n#.*|[A-ZÀ-Þ][a-zß-ɏ]{3,}/g;
const isWord = (match: string): boolean => !"[]\n".includes(match.charAt(0));
/** What follows a word that opens a sentence, if it is a name. */
const AS_A_NAME =
  /^(?: [A-ZÀ-Þ]|['’]s |, (?:the|who) | (?:[a-z]+ed|is|was|has|had|s(?:ays|aid)|t(?:ells|old)|g(?:ives|ave)|le(?:ft|d)|met|came|went|took|will|[a-z]{3,}[^su]s)\b)/;

/** Someone who is introduced by a name has that name, whoever else's it is like. */
const INTRODUCES = /\b(?:named|called|name is|calls \w+self) $/;
const LIST_BEFORE = /\p{Lu}\p{L}+, \p{Lu}\p{L}+, $/u;
const LIST_GOES_ON = /^, \p{Lu}\p{L}+, \p{Lu}\p{L}+,/u;

const usesIn = memo((source: Entity): Use[] => {
  const { text, bodyStart } = source.note;
  const uses: Use[] = [];
  CAPITALISED.lastIndex = Math.max(0, bodyStart - 1);
  for (let match = CAPITALISED.exec(text); match; match = CAPITALISED.exec(text)) {
    const word = match[0];
    if (!isWord(word)) continue;
    const span = { start: match.index, end: match.index + word.length };
    const after = text.slice(span.end, span.end + 24);
    const opens = text[span.start - 2] === "." || text[span.start - 1] === "\n" || opensSentence(text, span.start);
    if (opens && !AS_A_NAME.test(after)) continue;
    const before = text.slice(Math.max(0, span.start - 24), span.start);
    if (
      /[\p{L}/_]$/u.test(before) ||
      /\p{L}['’]$/u.test(before) ||
      /^[\p{L}_]/u.test(after) ||
      !isInText(source, span.start)
    )
      continue;
    const [isIntroduced, isListed] = [INTRODUCES.test(before), LIST_BEFORE.test(before) || LIST_GOES_ON.test(after)];
    const beside = [/(\p{Lu}\p{L}*)\.? $/u.exec(before)?.[1], /^ (\p{Lu}\p{L}*)/u.exec(after)?.[1]].flatMap((other) =>
      other ? fold(other) : [],
    );
    uses.push({ source, span, word, beside, isIntroduced, standsOut: !isListed && (!opens || beside.length === 0) });
  }
  return uses;
});

/**
 * Every use of a suspect word. This includes those that open a sentence, which alone are too weak to raise suspicion.
 */
function everyUse(word: string, notes: readonly Entity[]): Pick<Use, "source" | "span">[] {
  return notes.flatMap((source) =>
    [...source.note.text.matchAll(new RegExp(String.raw`\[\[[^\]\n]*|\]\([^)\n]*|\p{L}*${word}\p{L}*`, "gu"))]
      .filter((match) => match[0] === word && isInText(source, match.index))
      .map(({ index }) => ({ source, span: { start: index, end: index + word.length } })),
  );
}

/** Two words this long are seldom one letter apart by chance. */
const LONG_WORD = 6;

/** Whether a word that is near a name, and stands alone, has more to show that it is that name. */
function hasSecondSign(campaign: Campaign, entity: Entity, right: string, { word, source }: Use): boolean {
  const key = fold(word);
  // Other languages may give every noun a capital.
  if (!isInEnglish(campaign)) return key.length >= LONG_WORD && (key[0] === right[0] || isSlip(key, right));
  if (isSlip(key, right)) return true;
  if (key[0] !== right[0]) return false;
  if (key.length >= LONG_WORD) return true;
  return mentionsIn(campaign, source).some(({ path }) => path === entity.path);
}

function isMeantFor(campaign: Campaign, entity: Entity, right: string, use: Use): boolean {
  const { word, beside, standsOut } = use;
  const words = wordsOf(entity.name).split(" ");
  const isPerson = isPersonsNote(campaign, entity);
  // A note of no type may be about an everyday word, which has many near neighbours.
  const isName = isUntypedName(entity)
    ? isPerson || (isSlip(fold(word), right) && fold(word).at(-1) === right.at(-1))
    : hasAnyType(campaign, entity, "character", "location", "faction");
  if (!words.includes(right) || !isName) return false;
  if (beside.some((other) => words.includes(other) && other !== right && other !== "the" && !TITLES.has(other)))
    return true;
  const isAlone =
    standsOut &&
    beside.every(
      (other) =>
        TITLES.has(other) || FUNCTION_WORDS.has(other) || isPastTense(other) || isEverydayWord(campaign, other),
    );
  return (
    isAlone &&
    editsBetween(fold(word), right) === 1 &&
    (isPerson || (words.length === 1 && right.length > 5)) &&
    hasSecondSign(campaign, entity, right, use)
  );
}

/** "Tarrows" and "Saltmeran" are forms of a name, and "Lamplighter" is one of the Lamplighters. */
function isFormOf(word: string, name: string): boolean {
  const hasItsStem = word.length >= name.length && word.startsWith(name.slice(0, -2)) && word.at(-1) !== name.at(-1);
  return name === `${word}s` || (hasItsStem && /(s|an|er|ese|ish)$/.test(word));
}

/** Words that always have a capital, and are nobody's name: months, monsters and the game's own terms. */
function isTerm(campaign: Campaign, word: string): boolean {
  return NOT_NAMES.has(word) || srdCreature(word) !== undefined || readGameDate(campaign, `${word} 1000`) !== undefined;
}

/** The capitalised words of each note that are part of no name. Only these are looked at more closely. */
const unknownWords = acrossNotes((campaign, source) => {
  const { text, bodyStart } = source.note;
  const isKnown = (key: string): boolean =>
    FUNCTION_WORDS.has(key) || TITLES.has(key) || isPastTense(key) || notesByWord(campaign).has(key);
  const words = unique(text.slice(Math.max(0, bodyStart - 1)).match(CAPITALISED) ?? []);
  return words.filter((word) => isWord(word) && !isKnown(fold(word))).map((word) => ({ word, source }));
});

function suspect(campaign: Campaign, key: string, uses: Use[]): { meant: Entity; right: string } | undefined {
  if (isTerm(campaign, key) || uses.some(({ isIntroduced }) => isIntroduced)) return undefined;
  const known = notesByWord(campaign);
  for (const right of wordSpellings(campaign).near(key)) {
    // Other languages change the end of a name by its place in the sentence.
    const isInflected = !isInEnglish(campaign) && key.startsWith(right.slice(0, -1));
    if (TITLES.has(right) || isFormOf(key, right) || isInflected) continue;
    const meant = notesAt(campaign, known.get(right)?.slice(0, 20) ?? []).find((entity) =>
      uses.some((use) => isMeantFor(campaign, entity, right, use)),
    );
    if (meant) return { meant, right };
  }
  return undefined;
}

export const misspeltName: Rule = {
  name: "misspelt-name",
  mode: "names",
  why: "If it is a slip, players will look for a second person. If it is someone else, they will mix the two up.",
  async check(campaign, pace) {
    const unknown = unknownWords(campaign).filter(({ word }) => !isEverydayWord(campaign, word));
    const doubted = new Set(unknown.map(({ word }) => word));
    const byWord = new Map<string, Use[]>();
    for (const entity of unique(unknown.map(({ source }) => source))) {
      await pace();
      for (const use of usesIn(entity)) if (doubted.has(use.word)) addTo(byWord, use.word, use);
    }
    const faults: Fault[] = [];
    for (const [word, uses] of byWord) {
      await pace();
      const { meant, right = "" } = suspect(campaign, fold(word), uses) ?? {};
      if (!meant || realNamesIn(campaign)(word).length > 0) continue;
      const spots = everyUse(word, unique(uses.map(({ source }) => source)));
      const spelling = meant.name.split(/[^\p{L}]+/u).find((own) => fold(own) === right) ?? capitalize(right);
      faults.push({
        subject: word,
        cause: `name ${wordsOf(meant.name).replace(right, fold(word))}`,
        severity: "warning",
        title: `"${word}" may be a misspelling of ${meant.name}`,
        evidence: [...spots.map(({ source, span }) => atOffset(source, span.start)), { path: meant.path }],
        fixes: [rewrite(spots, spelling, `Write ${spelling}`)],
      });
    }
    return faults;
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "A name that appears only in prose, and is a letter or two from a known person, place or faction. A short name needs more: the same surname, the same sound, or the right name in the same note.",
  examples: [
    {
      when: "a session misspells someone",
      notes: { "NPCs/Maud Tarrow": "", "Session 1": played("We paid Maud Tarow. Tarow smiled.") },
      quiet: {
        "it is an alias": { "NPCs/Maud Tarrow": "---\naliases: [Tarow]\n---\n" },
        "it is a plural": { "Session 1": played("We paid the Tarrows.") },
        "she is introduced": { "Session 1": played("We met a ferrywoman named Tarow.") },
        "it is a month": { "NPCs/Idony Marsh": "", "Session 1": played("We met on 7 March 2026.") },
        "it is a word": { "Session 1": played("We saw the Barrow, a long barrow of turf.") },
      },
    },
    {
      when: "a sentence opens with it",
      notes: { "NPCs/Davrith": "", "Session 1": played("It rained. Davrinth left at dawn.") },
      quiet: { "it is spelled right": { "Session 1": played("It rained. Davrith left at dawn.") } },
    },
  ],
});
