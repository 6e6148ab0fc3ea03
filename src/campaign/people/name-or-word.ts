// Tells from the words around it whether "Will" is a person or opens a question.
import { FUNCTION_WORDS, isPastTense, TITLES } from "../../text/english";
import { fold } from "../../text/fold";
import { DETERMINERS } from "./vocabulary";

/** A word, with what stands before and after it on its line. */
export interface WordInLine {
  before: string;
  word: string;
  after: string;
  /** It opens a sentence, so its capital proves nothing. */
  opens: boolean;
}

export type Reading = "name" | "word" | "doubtful";

const AFTER_ARTICLE = /(\b(the|an?|his|her|their|its|our|my|your|no|of|in|by|since|until|free|last)|\p{L}['’]s) $/iu;
const AFTER_MODAL = /\b(must|may|can|will|should|could|would) $/i;
const OBJECT =
  /^ (\d|(the|an?|it|this|that|these|those|your|my|our|their|his|her|them|us|you|we|they|he|she|i|there|one|two|three|each|every|all|any|of|saves?|saving)\b)/i;
/** What a person does, but a "mark" or a "hope" may not. */
const PERSONS_VERB =
  /^ (is|has|can|cannot|can['’]t|could|couldn['’]t|won['’]t|will|would|does|doesn['’]t|didn['’]t|wasn['’]t|then|also|just|\p{Ll}{3,}ly|\p{Ll}{2,}[^s\P{Ll}]s)\b/u;
/** What dawn, hope and summer do. */
const WEATHERS_VERB =
  /^ (broke|breaks|came|comes|faded|fades|fell|falls|rose|rises|passed|ended|ends|remain(ed|s)|spr[aiu]ngs?|covered|covers|filled|approache[ds]|lingered|settled|found them|is lost|was lost)\b/;

const nextWord = ({ after }: WordInLine): string => /^ (\p{L}[\p{L}-]*)/u.exec(after)?.[1] ?? "";
const isQuestion = ({ word, after }: WordInLine): boolean => /^(will|may)$/i.test(word) && /^[^.!]*\?/.test(after);

function actsAsSubject(place: WordInLine): boolean {
  const next = nextWord(place);
  const acts = isPastTense(next) && !/(eed|^hundred|^sacred|^wicked|^put|^cut|^set|^hit|^read|^cast|^lay)$/.test(next);
  return (acts && !WEATHERS_VERB.test(place.after)) || /^['’]s\b/.test(place.after);
}

/** Reads a name that is also an everyday word, where it is written with a capital. */
export function readCapitalised(place: WordInLine): Reading {
  const { before, after, opens } = place;
  if (/^-\p{L}/u.test(after) || (/^ \d/.test(after) && !/^ \d+ (times|points)/.test(after))) return "doubtful";
  if (!opens) {
    const isThing = /^ (of|saves?|saving)\b/.test(after) || (AFTER_MODAL.test(before) && OBJECT.test(after));
    const isPersons =
      /\b(of|by|in) $/.test(before) && !/^(april|may|june|august|autumn|summer|dawn)$/i.test(place.word);
    return isThing || (AFTER_ARTICLE.test(before) && !isPersons) ? "doubtful" : "name";
  }
  if (actsAsSubject(place)) return "name";
  if (OBJECT.test(after) || WEATHERS_VERB.test(after) || isQuestion(place)) return "doubtful";
  const standsAlone = /^[*_]*(\s*$|[:,;)/\]|]| [-–—(]| (and|&|\+) (\p{Lu}|I\b)| as )/u.test(after);
  return standsAlone || PERSONS_VERB.test(after) || isPastTense(nextWord(place)) ? "name" : "doubtful";
}

/** Reads such a name in lower case. It is the name only if the writer uses no capitals at all. */
export function readLowerCase(place: WordInLine): Reading {
  const startsClause = place.opens || /(,|\b(and|but|then|so|when|while|after)) $/.test(place.before);
  return startsClause && actsAsSubject(place) && !/\p{Lu}\p{Ll}/u.test(place.before.slice(-40)) ? "name" : "word";
}

/** Reads a name that the vault itself uses as a word, in whatever language: "Olivier", beside "un olivier". */
export function readEverydayWord({ before, word }: WordInLine): Reading {
  if (word === word.toLowerCase()) return "word";
  return DETERMINERS.has(fold(/(\p{L}+) $/u.exec(before)?.[1] ?? "")) ? "doubtful" : "name";
}

/** The capitalised word that follows a first name, if it could be a surname. */
export function surnameAfter(place: WordInLine): string | undefined {
  const surname = /^ (?:(?:de|da|van|von|der|la) )*(\p{Lu}(?:['’]\p{Lu})?\p{Ll}[\p{L}\p{M}]*(?:-\p{Lu}\p{L}+)?)/u.exec(
    place.after,
  );
  const word = fold(surname?.[1] ?? "");
  const isPlain = FUNCTION_WORDS.has(word) || (word.length > 5 && isPastTense(word));
  return surname && !isPlain && !isQuestion(place) ? surname[0] : undefined;
}

const DESCRIBED = /^,? (the|an?) \p{Ll}+(er|or|ant|ist|man|smith|guard|priest)\b/u;
/** Trades that a story's people have and a PC seldom does. A looser pattern would match "gave Sam the dagger". */
const TRADE = String.raw`(\w*(keeper|smith|monger)|(ferry|fisher|watch|guards|boat|noble)man|guard|priest(ess)?|merchant|mayor|baker|butcher|miller|farmer|barkeep|bartender|clerk|sailor|beggar)`;
const TRADE_AFTER = new RegExp(String.raw`^(,? the|, an?) (\w+ )?${TRADE}\b(?!['’]s)`);
const TRADE_BEFORE = new RegExp(String.raw`\b(the|an?) (\w+ )?${TRADE} $`, "i");

/** "Brother Tobias", "Sam the miller" and "met Mark Tarrow" are people of the story, though a player shares the name. */
export function isIntroduced({ before, after }: WordInLine, surname = ""): boolean {
  const title = /(\p{Lu}\p{L}+)\.? $/u.exec(before)?.[1];
  if (title && TITLES.has(fold(title))) return true;
  if (/\b(named|called) $/.test(before) && /\b(an?|the|some) \p{L}+ (\p{L}+ )?(named|called) $/iu.test(before))
    return true;
  const rest = after.slice(surname.length);
  if (surname !== "") return DESCRIBED.test(rest) || /\b(met|meets?) $/i.test(before);
  return TRADE_AFTER.test(rest) || TRADE_BEFORE.test(before);
}
