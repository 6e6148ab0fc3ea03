// What is left open: a task, a promise, a request or a question, or someone who has joined the party.
import { replaceLinks } from "../../../markdown/links";
import type { Subject, TextClaim } from "../claim";
import { NAME } from "../sentences/marks";
import type { Sentence } from "../sentences/sentence";
import { voiceAt } from "../sentences/voice";
import { anyOf } from "../sentences/words";
import { fromWords } from "../subjects";

export type ThreadKind = "task" | "promise" | "request" | "companion" | "question";

const WHOM = `(?:(?:${NAME}|us|him|her|them|the [a-z]+(?: ${NAME})?|the party|an? [a-z]+)(?:, [^,]{1,40},)? )?`;
const ERRAND =
  anyOf(`find retrieve recover rescue deliver bring look_(?:for|into) investigate fetch track hunt carry escort search
  return discover learn scout spy kill slay clear guard protect avenge steal get_back take_\\S+(?:_\\S+)?_to`);
/** A promise to keep doing something, or never to, is kept by silence. */
const STANDING = "(?! (?:not|never|keep|comply|behave|stay|be|stop|leave)\\b)";
const OPENINGS: [ThreadKind, RegExp][] = [
  [
    "promise",
    new RegExp(
      `\\b(?:vow(?:s|ed|ing)?|swear(?:s|ing)?|swore) (?:revenge|vengeance)|\\bwe (?:said|say) we (?:would|will)\\.?$|\\b(?:(?:we|i) (?:tell|told) ${NAME}(?: the [a-z]+)?(?: that)? (?:we|i)|says? s?he|said s?he)(?:'ll|'d| will| would) (?:be back|come back|meet us|${ERRAND})`,
    ),
  ],
  [
    "promise",
    new RegExp(
      `(?:^|(?:^| )(?!(?:a|the|his|her|our|my) )\\S+ )(?:promis(?:e[sd]?|ing)|swear(?:s|ing)?|swore|vow(?:s|ed|ing)?) (?:an oath )?${WHOM}(?:to|that|we|s?he|they)\\b${STANDING}`,
    ),
  ],
  [
    "promise",
    new RegExp(
      `\\bg[ai]ves? ${WHOM}(?:our|his|her|their) word\\b|\\bowes? (?:${NAME}|him|her|them|us) (?:an?|\\d)|\\bin (?:return|exchange),? (?:we|${NAME}) (?:must|ha(?:s|ve) to|will)`,
    ),
  ],
  [
    "request",
    new RegExp(
      `\\b(?:(?:asks?|asked|begs?|begged|hires?|hired|wants) (?:us|you|them|the (?:party|crew|group))|begg?(?:s|ed) (?:him|her|${NAME})|agree[sd]?) to ${ERRAND}\\b|\\bhire[sd] (?:us|you|the party) to |\\b(?:accept(?:s|ed)?|takes?|took) (?:an?|the) (?:job|bounty|quest|contract)\\b`,
    ),
  ],
  [
    "task",
    /^(?:todo|to do|to-do|open (?:thread|question)|mystery|loose end|unresolved|follow up|hook|quest|new quest)(?: \(\w+\))?\s*:|(?:^|\bwe )(?:still |really )?(?:need|have) to (?:come back|go back|find out \w+|remember to)\b|\b(?:gotta|need to|have to) (?:figure out (?:who|why|what)|figure (?:it|this|that) out|look into (?:it|this|that))|\bstill (?:have no idea|don'?t know) (?:who|why)|\b(?:resolves?|resolved|determined|intends?) to (?:find out|look into)|\b(?:check it out|look into it|deal with it|come back for it) later/,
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

const SHORT_SENTENCE = 7;

function threadOf(sentence: Sentence): Subject {
  // "She gave him her word" says nothing without the sentence before it.
  const leansBack = sentence.shape.split(" ").length < SHORT_SENTENCE && !sentence.box;
  const { previous, written } = sentence;
  return fromWords(
    replaceLinks(leansBack && previous ? `${previous.written} ${written}` : written)
      .replace(/[*_]/g, "")
      .replace(/\s*[✅📅➕⏳].*/u, ""),
  );
}

/** One that the table asks itself, and not one that is asked and answered in a conversation. */
const isOwnQuestion = ({ shape, line, opensEntry }: Sentence): boolean =>
  opensEntry && !/["“”]|\b(me|my|your?|even|always)\b/.test(shape) && !/\blol\b/i.test(line);

export function threadsIn(sentence: Sentence): TextClaim[] {
  const { start, end, shape, box } = sentence;
  const claim = (attribute: "opens" | "closes", value: ThreadKind): TextClaim[] => {
    const others = sentence.names.flatMap(({ subject }) =>
      subject && subject.kind !== "pc" && (!subject.doubtful || value === "companion") ? subject : [],
    );
    // In a vault without types, whoever is named first is mostly one of the party.
    const other = others.find(({ kind, link }) => kind ?? !link) ?? others[0];
    return [{ subject: threadOf(sentence), attribute, value, other, voice: "narration", span: { start, end } }];
  };
  if (box) return claim(box === "open" ? "opens" : "closes", "task");
  for (const [kind, words] of sentence.frame === "narration" ? OPENINGS : []) {
    const at = shape.search(words);
    if (at === -1) continue;
    const isLabelled = at === 0 && kind === "task";
    if (kind === "question" ? isOwnQuestion(sentence) : isLabelled || voiceAt(sentence, at) === "narration")
      return claim("opens", kind);
  }
  return [];
}
