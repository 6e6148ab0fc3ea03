// Checks a cited sentence against its source. The checks read words and their order, and not meaning, so they let a
// doubtful sentence pass: a false alarm turns down a sound answer.
import { unique } from "../../basics/collections";
import type { Cited } from "./cited";
import { deathFaults, deedFaults, mentions, type KnownKill } from "./deeds";
import { findPassages, readSource, toPassage, type Passage, type SourceLine } from "./evidence";
import { isDeath } from "./roles";
import { isNamedIn, openingNames, strangeNumbers, unsupportedPart } from "./wording";
import { isContent, termsOf, type Term } from "./words";

export interface CitedSource {
  lines: readonly SourceLine[];
  /** The names that the campaign knows, by which "Darrow" and "Annick" are one person. */
  names: readonly string[];
  /** The kill record, which a sentence may rest on without quoting it. */
  kills?: readonly { killer: string; victim?: string; method?: string; count: number }[];
  /** The language that the sentences were to be written in, if it need not be the source's. */
  language?: string;
}

/** How many sentences before a quoted one may say who and where. Speech takes more of them to say as much. */
const REACH = { written: 2, spoken: 8 };
/** At the table, someone is named once and is "he" for the rest of the scene. */
const SCENE = 40;

const TELLTALES = {
  english: /\b(the|and|of|to|with|that|they|you|is|from)\b/gi,
  german: /\b(der|das|und|nicht|ein|eine|mit|ist|den|sie)\b/gi,
  other:
    /\b(el|la|los|las|le|les|que|che|il|una?|une|de|del|het|een|och|og|nie|na|w|z|y|et)\b|[^\P{L}\p{sc=Latin}]{2}/giu,
};

function languageOf(text: string): string {
  const counts = Object.entries(TELLTALES).map(([name, words]) => ({ name, count: text.match(words)?.length ?? 0 }));
  return counts.reduce((best, next) => (next.count > best.count ? next : best)).name;
}

const SPEECH = /["“«]([^"“”«»]+)["”»]/g;

/** Returns a function that says what is wrong with a sentence. */
export function createCitationCheck({
  lines,
  names,
  kills = [],
  language,
}: CitedSource): (sentence: Cited) => string[] {
  const spoken = languageOf(lines.map(({ text }) => text).join("\n"));
  const written = language || spoken;
  const isEnglish = spoken === "english" && /^en(glish|-|$)|\benglish\b/i.test(written);
  const capitalsAreNames = ![spoken, written].some((each) => /^(german|deutsch|de\b|luxemb)/i.test(each));
  const source = readSource(lines, [...names, ...kills.map(({ killer }) => killer)], capitalsAreNames);
  const stems = new Set(source.passages.flatMap(({ terms }) => terms.map(({ stem }) => stem)));
  // A translation gives capitals to other words than its source does, so only the source's own names are followed there.
  const naming = {
    known: source.known,
    isName: (word: string, opens: boolean) => source.nameWords.has(word) || (isEnglish && !opens),
  };
  const speakers = unique(lines.flatMap(({ speaker }) => speaker ?? [])).flatMap((name) => termsOf(name, naming));
  const record = kills.map(({ killer, victim = "", method = "", count }): KnownKill & { passage: Passage } => ({
    killer: termsOf(killer, naming),
    victim: termsOf(victim, naming).filter((term) => term.name ?? isContent(term)),
    passage: toPassage({ text: `${killer} killed ${count} ${victim} with ${method}` }, naming),
  }));

  /** The lines of the kill record that a sentence is about. A translation may have another word for the victim. */
  function killsIn(claim: Term[]): Passage[] {
    const isAbout = ({ killer, victim }: KnownKill): boolean =>
      isEnglish ? mentions(claim, victim) && (mentions(claim, killer) || claim.some(isDeath)) : mentions(claim, killer);
    return record.filter(isAbout).map(({ passage }) => passage);
  }

  function leadingUpTo(at: number): Passage[] {
    const reach = source.passages[at]?.isSpoken ? REACH.spoken : REACH.written;
    return source.passages.slice(Math.max(0, at - reach), at);
  }

  function faultsOf({ text, quotes }: Cited): string[] {
    const found = quotes.map((quote) => findPassages(source, quote));
    const lost = quotes.filter((_, i) => found[i]?.length === 0);
    if (lost.length > 0) return lost.map((quote) => `quotes “${quote}”, which is not in the source. Copy it exactly`);
    const [claim, places] = [termsOf(text, naming), unique(found.flat())];
    const evidence = [...places.map((at) => source.passages[at] as Passage), ...killsIn(claim)];
    if (evidence.length === 0) return ["quotes nothing"];

    const context = [...evidence, ...places.flatMap(leadingUpTo)];
    const scene = places
      .flatMap((at) => source.passages.slice(Math.max(0, at - SCENE), at))
      .filter(({ isSpoken }) => isSpoken);
    const isInScene = (term: Term): boolean => !mentions([term], speakers) && isNamedIn(scene, term);
    const strangers = [
      ...claim.filter((term) => term.name && !isNamedIn(context, term) && !isInScene(term)),
      ...(isEnglish ? openingNames(claim, stems) : []),
    ];
    const faults = strangers.map((term) => `names ${term.written}, and its quotes do not`);
    const numbers = strangeNumbers(isEnglish ? text : text.replace(/\p{L}+/gu, " "), context);
    // "Cuarenta" may be written as 40, so outside English a number is looked for only where the source has digits.
    if (numbers.length > 0 && (isEnglish || evidence.some((passage) => /\d/.test(passage.text))))
      faults.push(`has the number ${numbers.join(" and ")}, and its quotes do not`);
    if (!isEnglish) return faults;

    for (const [, speech = ""] of text.matchAll(SPEECH))
      if (findPassages(source, speech).length === 0) faults.push("has speech that is not in the source");
    faults.push(...deathFaults(claim, evidence, record), ...deedFaults(claim, evidence));
    const part = unsupportedPart(claim, context);
    return part ? [...faults, `says “${part}”, and its quotes say nothing like it`] : faults;
  }

  return (sentence) => unique(faultsOf(sentence)).map((fault) => `The sentence “${sentence.text}” ${fault}.`);
}
