// Finds the names in a document, and judges how likely each is to be one. Title case makes many phrases look like
// names.
import { plainText } from "../../../audience/player-text";
import type { Pace } from "../../../basics/pace";
import { storyNotes, type Campaign } from "../../../campaign/campaign";
import { createMatcher, opensSentence, wordsIn } from "../../../campaign/names/mentions";
import { spotNames, type SpottedName } from "../../../campaign/names/spotting";
import { realNamesIn } from "../../../campaign/people/real-names";
import { TITLES } from "../../../text/english";
import { fold } from "../../../text/fold";
import { escapeRegExp } from "../../../text/strings";
import type { Proposal } from "../../../vault/draft";
import { isEverydayWord } from "../names/everyday-words";
import type { Passage } from "../note-text/passages";

export interface Candidate extends SpottedName, Pick<Proposal, "confidence"> {
  /** What is left without the ordinary words that open it: "Reese" of "Huntmaster Reese". */
  core: string;
}

/** Labels and headings are in title case whatever they say. */
function runningText({ text, heading }: Passage): string {
  if (heading || /^\s*(\||```|~~~)/.test(text)) return "";
  return plainText(text.replace(/\*\*[^*\n]{1,60}(:\*\*|\*\*:|\*\* [-–—(]|\*\*$)/gm, ": "));
}

/** The words of the names that the vault or the documents also write without a capital. */
async function lowerCaseWords(campaign: Campaign, names: string[], text: string, pace: Pace): Promise<Set<string>> {
  const words = new Set(names.flatMap((name) => wordsIn(name).map((word) => fold(word.text))));
  const match = createMatcher([...words].map((word) => [word, word]));
  const found = new Set<string>();
  for (const body of [text, ...storyNotes(campaign).map(({ note }) => note.body)]) {
    await pace();
    for (const { start, end, matches } of match(body)) {
      // Not the words of a file name or a tag.
      if (/^ \p{Ll}+[ ,.]$/u.test(body.slice(start - 1, end + 1))) found.add(matches[0] ?? "");
    }
  }
  return found;
}

const IS_DESCRIBED = /^(, (the|an?) | (is|was|has)\b)/;
const ACTS_AS_PERSON = /^(,? who | (says|said|lives|runs|wants|knows|keeps|hires|asks|offers|waits)\b)/;

function confidenceOf(
  { name, kind }: SpottedName,
  text: string,
  isOrdinary: (word: string) => boolean,
): Proposal["confidence"] | undefined {
  const uses = [...text.matchAll(new RegExp(escapeRegExp(name), "g"))].map(({ index }) => ({
    inSentence: !opensSentence(text, index) && /\p{Ll},? $/u.test(text.slice(Math.max(0, index - 3), index)),
    isCounted: /\ban? $/i.test(text.slice(Math.max(0, index - 4), index)),
    after: text.slice(index + name.length, index + name.length + 12),
  }));
  const isPerson = uses.some(({ after }) => ACTS_AS_PERSON.test(after));
  const inSentence = uses.some((use) => use.inSentence);
  const [first = "", ...rest] = name.split(" ");
  if (/-\p{Ll}+(ed|ing|en)$/u.test(name) || uses.every(({ isCounted }) => isCounted)) return undefined;
  if (kind !== "npc") return inSentence && (rest.length > 0 || !isOrdinary(name)) ? "explicit" : "possible";
  // `spotNames` calls every name of unknown kind an NPC, so these need more evidence.
  if (TITLES.has(fold(first)) && rest.length === 1) return inSentence || isPerson ? "explicit" : "possible";
  const own = [first, ...rest].filter((word) => !TITLES.has(fold(word)));
  const ordinary = own.filter(isOrdinary);
  if (ordinary.length === own.length) return inSentence && rest.length > 0 ? "possible" : undefined;
  if (/ of |['’]s |\p{Lu}{2}/u.test(name) || isOrdinary(own[0] ?? "")) return inSentence ? "possible" : undefined;
  const isDescribed = uses.some(({ after }) => IS_DESCRIBED.test(after));
  return isPerson || ((inSentence || isDescribed) && ordinary.length === 0) ? "explicit" : "inferred";
}

/** Names are spotted with no regard to which have notes, so that a second run spots the same ones. */
export async function candidatesIn(campaign: Campaign, passages: Passage[], pace: Pace): Promise<Candidate[]> {
  const texts = passages.map(runningText);
  const text = texts.join("\n");
  const spotted = spotNames(texts).filter(({ name }) => realNamesIn(campaign)(name).length === 0);
  const lowerCase = await lowerCaseWords(
    campaign,
    spotted.map(({ name }) => name),
    text,
    pace,
  );
  const isOrdinary = (word: string): boolean =>
    isEverydayWord(word) || lowerCase.has(fold(word)) || /(master|keeper)$/.test(word);
  const candidates: Candidate[] = [];
  for (const one of spotted) {
    await pace();
    const words = one.name.split(" ");
    const core = words.slice(
      Math.max(
        0,
        words.findIndex((word) => !isOrdinary(word)),
      ),
    );
    const confidence = confidenceOf(one, text, isOrdinary);
    if (confidence) candidates.push({ ...one, confidence, core: core.join(" ") });
  }
  return candidates;
}
