// Words as the search compares them.
import { FUNCTION_WORDS } from "../../../text/english";
import { fold } from "../../../text/fold";

const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const WORD = new RegExp(String.raw`[${UNSPACED}]|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, "gu");
/** Letters that the quick pattern would take for spaces. Emoji and punctuation do not count. */
const NOT_LATIN = /[\u00c0-\u1fff\u3040-\ud7ff]/;

const NUMERALS = new Map(
  [
    "zero one two three four five six seven eight nine ten eleven twelve",
    "zeroth first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth",
  ].flatMap((words) => words.split(" ").map((word, i) => [word, String(i)] as const)),
);
const IRREGULAR = new Map(
  `began:begin bought:buy brought:bring built:build came:come caught:catch children:child dead:die death:die died:die
  dying:die dwarves:dwarf elves:elf fell:fall fled:flee fought:fight found:find gave:give given:give held:hold hid:hide
  hidden:hide kept:keep knew:know known:know led:lead left:leave lit:light lost:lose made:make men:man met:meet paid:pay
  ran:run said:say saw:see seen:see sent:send slain:slay slew:slay sold:sell spoke:speak stole:steal stolen:steal
  taken:take thieves:thief told:tell took:take went:go wolves:wolf women:woman wore:wear written:write wrote:write`
    .split(/\s+/)
    .map((pair) => pair.split(":") as [string, string]),
);

/** Articles, prepositions and question words of the other languages that vaults come in, less any English word. */
const FOREIGN_FUNCTION_WORDS = new Set(
  `el la los las un una de del en es que quien cual donde cuando como por para y se il lo gli di della che e le les du
  des une est et qui quel ou dans der das dem ein eine ist und wer wo wie von mit im um uma da quem onde em na nie sie
  jest kto gdzie jak czy co w z`.split(/\s+/),
);

export function splitWords(text: string): string[] {
  const lower = text.toLowerCase().replace(/['’]s\b/g, "");
  return (NOT_LATIN.test(lower) ? fold(lower).match(WORD) : lower.match(/[a-z\d]+/g)) ?? [];
}

/** Strips the commonest English endings. The result need not be a word, only the same for words of one family. */
function stem(word: string): string {
  if (/^\d/.test(word)) return word.replace(/^0*(\d+)(st|nd|rd|th)?$/, "$1");
  const singular = (IRREGULAR.get(word) ?? word).replace(/(..)ie[sd]$/, "$1y").replace(/(..[^isu])s$/, "$1");
  const bare = singular.replace(
    /^(.{3,}?)(?:ing|ed)$|^(.{4,}?)(?:ership|er|est|ation|ion|ment|ness|ance|ous|ly)$/,
    "$1$2",
  );
  return bare
    .replace(/^(.{3,})e$/, "$1")
    .replace(/([^aeiou\d])\1$/, "$1")
    .replace(/our$/, "or");
}

/** Undefined for a word that says nothing by itself. */
export function termOf(word: string): string | undefined {
  const isEnglish = FUNCTION_WORDS.has(word) && !["last", "next", "past"].includes(word);
  const isEmpty = isEnglish || FOREIGN_FUNCTION_WORDS.has(word);
  return NUMERALS.get(word) ?? (isEmpty ? undefined : stem(word));
}

export function termsOf(text: string): string[] {
  return splitWords(text).flatMap((word) => termOf(word) ?? []);
}

/** Numbers each term, so that a note's text can be kept as an array of integers. */
export interface Lexicon {
  ids: Map<string, number>;
  encode(text: string): Uint32Array;
}

export function createLexicon(): Lexicon {
  const ids = new Map<string, number>();
  const byWord = new Map<string, number>();
  function idOf(word: string): number {
    const term = termOf(word);
    if (term !== undefined && !ids.has(term)) ids.set(term, ids.size);
    const id = term === undefined ? -1 : (ids.get(term) as number);
    byWord.set(word, id);
    return id;
  }
  return {
    ids,
    encode(text) {
      const found: number[] = [];
      for (const word of splitWords(text)) {
        const id = byWord.get(word) ?? idOf(word);
        if (id >= 0) found.push(id);
      }
      return new Uint32Array(found);
    },
  };
}
