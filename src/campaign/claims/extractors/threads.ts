// What is left open: a task, a promise, a request or a question, or someone who has joined the party.
import { replaceLinks } from "../../../markdown/links";
import type { Subject, TextClaim } from "../claim";
import { NAME, type Sentence } from "../sentences/sentence";
import { voiceAt } from "../sentences/voice";
import { anyOf } from "../sentences/words";
import { fromWords } from "../subjects";

export type ThreadKind = "task" | "promise" | "request" | "companion" | "question";

const WHOM = `(?:(?:${NAME}|us|him|her|them|the [a-z]+(?: ${NAME})?|the party) )?`;
const ERRAND =
  anyOf(`find retrieve recover rescue deliver bring look_(?:for|into) investigate fetch track hunt carry escort search
  return avenge steal get_back take_\\S+(?:_\\S+)?_to`);
/** A promise to keep doing something, or never to, is kept by silence. */
const STANDING = "(?! (?:not|never|keep|comply|behave|stay|be|stop|leave)\\b)";
const OPENINGS: [ThreadKind, RegExp][] = [
  [
    "promise",
    new RegExp(
      `\\b(?:vow(?:s|ed)?|swears?|swore) (?:revenge|vengeance)|\\b(?:we (?:tell|told) ${NAME} we|says? s?he|said s?he)(?:'ll|'d| will| would) (?:be back|come back|return|meet us)`,
    ),
  ],
  [
    "promise",
    new RegExp(
      `(?:^|(?:^| )(?!(?:a|the|his|her|our|my) )\\S+ )(?:promise[sd]?|swears?|swore|vow(?:s|ed)?) ${WHOM}(?:to|that|we|s?he|they)\\b${STANDING}`,
    ),
  ],
  ["promise", new RegExp(`\\bg[ai]ves? ${WHOM}(?:our|his|her|their) word\\b|\\bowes? ${NAME} (?:an?|\\d)`)],
  [
    "request",
    new RegExp(
      `\\b(?:(?:asks?|asked|begs?|begged|hires?|hired|wants) (?:us|the (?:party|crew|group))|agree[sd]?) to ${ERRAND}\\b`,
    ),
  ],
  [
    "task",
    /^(?:todo|to do|to-do|open thread|loose end|unresolved|follow up|hook|quest|new quest)\s*:|(?:^|\bwe )(?:still )?(?:need|have) to (?:come back|go back|find out \w+|remember to)\b/,
  ],
  [
    "companion",
    new RegExp(
      `${NAME}(?:,[^,]+,)? (?:joins|joined|(?:is )?(?:comes|coming|travels|travelling|tags along) with) (?:us|the (?:party|crew|group))(?! (?:for|at|in) )`,
    ),
  ],
  [
    "question",
    /^(?:who|what|why|where)\b(?: \S+){3,}\?$|^(?:we )?(?:still (?:have no idea|don'?t know)|wonder) (?:who|why|what)\b/,
  ],
];

function threadOf(sentence: Sentence): Subject {
  return fromWords(
    replaceLinks(sentence.written)
      .replace(/[*_]/g, "")
      .replace(/\s*[✅📅➕⏳].*/u, ""),
  );
}

/** One that the table asks itself, and not one that is asked and answered in a conversation. */
const isOwnQuestion = ({ shape, opensEntry }: Sentence): boolean =>
  opensEntry && !/["“”]|\b(me|my|your?)\b/.test(shape);

export function threadsIn(sentence: Sentence): TextClaim[] {
  const { start, end, shape, box } = sentence;
  const claim = (attribute: "opens" | "closes", value: ThreadKind): TextClaim[] => {
    const other = sentence.names.find(
      ({ subject }) => subject && subject.kind !== "pc" && (!subject.doubtful || value === "companion"),
    )?.subject;
    return [{ subject: threadOf(sentence), attribute, value, other, voice: "narration", span: { start, end } }];
  };
  if (box) return claim(box === "open" ? "opens" : "closes", "task");
  for (const [kind, words] of sentence.frame === "narration" ? OPENINGS : []) {
    const at = shape.search(words);
    if (at !== -1 && (kind === "question" ? isOwnQuestion(sentence) : voiceAt(sentence, at) === "narration"))
      return claim("opens", kind);
  }
  return [];
}
