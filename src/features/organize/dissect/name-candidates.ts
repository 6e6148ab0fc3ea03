// Finds the names in the running text of documents.
import { plainText } from "../../../audience/player-text";
import type { Pace } from "../../../basics/pace";
import { storyNotes, type Campaign } from "../../../campaign/campaign";
import { createMatcher, wordsIn } from "../../../campaign/names/mentions";
import { spotNames, type SpottedName } from "../../../campaign/names/spotting";
import { realNamesIn } from "../../../campaign/people/real-names";
import { languageOf } from "../../../conventions/languages/languages";
import { displayOf, replaceLinks } from "../../../markdown/links";
import { fold } from "../../../text/fold";
import type { Proposal } from "../../../vault/draft";
import { isEverydayWord } from "../names/everyday-words";
import type { Passage } from "../note-text/passages";
import { confidenceOf, kindOf } from "./name-evidence";
import { headingOf, KEYED_AREA } from "./titles";

export interface Candidate extends SpottedName, Pick<Proposal, "confidence"> {
  /** What is left without the ordinary words that open it: "Reese" of "Huntmaster Reese". */
  core: string;
}

const TELLING_LENGTH = 200;

/** Labels, headings and links to headings are in title case whatever they say. */
function runningText({ text, heading }: Passage): string {
  if (heading || /^\s*(\||```|~~~)/.test(text)) return "";
  const unlinked = replaceLinks(text, (link) => (link.subpath || link.embed ? "" : displayOf(link)));
  return plainText(unlinked.replace(/\*\*[^*\n]{1,60}(:\*\*|\*\*:|\*\* [-–—(]|\*\*$)/gm, ": "));
}

/** The words around a name are read as English. In another language, most of what that finds is no name at all. */
export function inEnglish(passages: Passage[]): Passage[] {
  const usual = languageOf(passages.map(runningText).join("\n"))?.code ?? "en";
  // A few words may pass for another language's.
  const languageIn = ({ text }: Passage): string => (text.length > TELLING_LENGTH && languageOf(text)?.code) || usual;
  return passages.filter((passage) => languageIn(passage) === "en");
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

/** Names are spotted with no regard to which have notes, so that a second run spots the same ones. */
export async function candidatesIn(campaign: Campaign, passages: Passage[], pace: Pace): Promise<Candidate[]> {
  const texts = inEnglish(passages).map(runningText);
  const text = texts.join("\n");
  const rooms = passages.map((passage) => headingOf(passage)?.title ?? "").filter((title) => KEYED_AREA.test(title));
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
    // "The East Hall" is a room of the map, which has its scene.
    if (words.every(isOrdinary) && rooms.some((room) => room.includes(one.name))) continue;
    const name = { ...one, kind: kindOf(one, text) };
    const confidence = confidenceOf(name, text, isOrdinary);
    if (confidence) candidates.push({ ...name, confidence, core: core.join(" ") });
  }
  return candidates;
}
