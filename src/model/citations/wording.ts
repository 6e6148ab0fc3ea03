// Checks that a sentence brings in no name, number or matter that its evidence lacks.
import { groupBy, unique } from "../../basics/collections";
import { FUNCTION_WORDS, isPastTense } from "../../text/english";
import { numbersIn } from "../../text/numbers";
import { editsAllowed, editsBetween } from "../../text/spelling";
import type { Passage } from "./evidence";
import { isFiller } from "./roles";
import { isContent, mayBeInName, wordSet, type Term } from "./words";

/** Everyday nouns that a storyteller opens a sentence with. */
const SCENE_WORDS = wordSet(`
  battle chaos combat danger darkness dawn day daybreak daylight dusk evening fighting fortune help hope hours luck
  midnight morning negotiations news night nightfall noon panic questions relief rest safety silence sleep sunrise sunset
  suspicion talk talks things time trouble victory word work`);

/** Any word has a capital at the start of a sentence. It is a name if it acts like one and the source never has it. */
export function openingNames(claim: readonly Term[], stems: ReadonlySet<string>): Term[] {
  return claim.filter((term, at) => {
    const { word, stem, opens, name, owns, written } = term;
    if (!opens || name || word === written || !mayBeInName(word) || SCENE_WORDS.has(word) || stems.has(stem))
      return false;
    const [next, after] = claim.slice(at + 1).filter((each) => !isFiller(each) || isPastTense(each.word));
    if (!next || numbersIn(word).length > 0) return false;
    if (owns || isPastTense(next.word) || (next.word === "and" && after?.name)) return true;
    const isDescribed = next.clause > term.clause && /^(a|an|who)$/.test(claim[at + 1]?.word ?? "");
    return isDescribed && !/(ly|ing|ed)$/.test(word);
  });
}

export function isNamedIn(passages: readonly Passage[], { name = [] }: Term): boolean {
  return passages.some(({ terms, isSpoken }) =>
    terms.some((term) =>
      (term.name ?? [term.word]).some((word) =>
        // A machine that transcribes speech spells a name by ear.
        name.some(
          (part) =>
            part === word ||
            (isSpoken && !FUNCTION_WORDS.has(word) && editsBetween(part, word) <= editsAllowed(part, word)),
        ),
      ),
    ),
  );
}

const NO_COUNT = /\b(the two|two of|the \w+ (of them|companions|friends))\b/gi;

export function strangeNumbers(text: string, passages: readonly Passage[]): number[] {
  const given = new Set(passages.flatMap((passage) => numbersIn(passage.text)));
  return unique(numbersIn(text.replace(NO_COUNT, ""))).filter((number) => !given.has(number));
}

/** A paraphrase changes some words. A clause of this many that keeps none is about something else. */
const LONG_CLAUSE = 3;

/** The part of a sentence, or all of it, that shares no word with the passages. */
export function unsupportedPart(claim: readonly Term[], passages: readonly Passage[]): string | undefined {
  const stems = passages.flatMap(({ terms }) => terms.map(({ stem }) => stem));
  const isShared = ({ stem }: Term): boolean =>
    stems.some((other) => other === stem || (stem.length > 4 && other.startsWith(stem.slice(0, 5))));
  const isStrange = (terms: readonly Term[], least: number): boolean => {
    const content = terms.filter(isContent);
    return content.length >= least && !content.some(isShared);
  };
  const clauses = [...groupBy(claim, ({ clause }) => clause).values()];
  const part = isStrange(claim, 2) ? claim : clauses.find((clause) => isStrange(clause, LONG_CLAUSE));
  return part?.map(({ written }) => written).join(" ");
}
