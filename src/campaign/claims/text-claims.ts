// The claims of a text, from its sentences alone. Nothing here sees the vault, so a reader's claims can be drawn from
// the text that is open to that reader, and can then hold nothing else.
import type { TextClaim } from "./claim";
import { datesIn } from "./extractors/dates";
import { knownIn, learnedIn } from "./extractors/knowledge";
import { lifeIn } from "./extractors/life";
import { thingsIn } from "./extractors/things";
import { threadsIn } from "./extractors/threads";
import { tiesIn } from "./extractors/ties";
import { traitsIn } from "./extractors/traits";
import type { Naming } from "./sentences/names";
import type { SentenceExtractor } from "./sentences/phrase";
import { sentencesIn, type Line, type Sentence } from "./sentences/sentence";

/** Each use of a name that has no note. Those that have one are found by their links and mentions. */
const namedIn: SentenceExtractor = ({ names, frame }) =>
  names.flatMap(({ subject, text, start, end }): TextClaim[] =>
    subject && !subject.link && /\p{Lu}/u.test(text)
      ? [{ subject, attribute: "named", value: text, voice: frame, span: { start, end } }]
      : [],
  );

const SENTENCE_EXTRACTORS: SentenceExtractor[] = [
  lifeIn,
  traitsIn,
  tiesIn,
  thingsIn,
  datesIn,
  threadsIn,
  learnedIn,
  knownIn,
  namedIn,
];

export function claimsInLines(lines: readonly Line[], naming: Naming): TextClaim[] {
  let above: Sentence | undefined;
  return lines.flatMap((line) => {
    // A pronoun may mean someone in the line just above, but not in another paragraph.
    const sentences = sentencesIn(line, naming, above && line.start - above.end <= 2 ? above : undefined);
    above = sentences.at(-1);
    return sentences.flatMap((sentence) => SENTENCE_EXTRACTORS.flatMap((extract) => extract(sentence)));
  });
}
