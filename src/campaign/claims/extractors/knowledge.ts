// What the players learn in a session, and what a note takes them to have or know.
import type { TextClaim } from "../claim";
import { markOf, NAME, nameAt } from "../sentences/marks";
import type { Sentence } from "../sentences/sentence";
import { voiceAt } from "../sentences/voice";
import { withoutNote } from "../subjects";

const LEARNS =
  /\b(?:learn(?:s|ed|t)?|(?:finds?|found) out|discover(?:s|ed)?|reali[sz]e[sd]?|reveal(?:s|ed)?) (?:from \S+ )?that /;
const THE_PARTY = "(?:we|the (?:party|players|pcs|crew|group|characters)|players|pcs|party)";
const GOT =
  "(?:learn(?:ed|t)|found(?: out about)?|got|met|heard|received|recovered|discovered|obtained|took|stole|were (?:told|given))";
const KNOWS = new RegExp(
  `(?:\\b${THE_PARTY}|(?<who>${NAME})) (?:(?:have |has )?already (?:knows?|ha(?:s|ve)|${GOT})|(?:knows?|ha(?:s|ve)) (?:the|about|of) (?=.{0,3}[\ue000-\ue0ff])|(?:have |has )?${GOT}\\b(?=.*\\b(?:in|last) (?:session|[\ue000-\ue0ff](?:$|[.,)]))))`,
);
const IS_THE_PARTY = new RegExp(`^${THE_PARTY}$`, "i");
/** "The key that they picked up in session 4" is about what it names or quotes just before. */
const AS_THEY_GOT = new RegExp(
  `(?:(?<thing>${NAME})|["”]),? \\(?(?:that |which )?(?:(?:they|you|${THE_PARTY})(?: had)? (?:${GOT}|picked(?: it)? up|won|bought)|(?:the )?\\S+ (?:had given|gave) (?:them|us|you))(?: it)? (?:(?:back )?(?:in|on) (?:session|day|${NAME})|last session|earlier)`,
);
const FOUND_BY_THEM = new RegExp(
  `^(?<thing>${NAME})(?: is)? (?:status: )?(?:found|discovered|obtained) by ${THE_PARTY}\\b`,
);
const IN_A_LINK = new RegExp(`(?:in|during) (${NAME})`, "g");
const QUOTED = /["“]([^"”]{4,40})["”]/;

/** One claim for each name in what is learned. The value is the sentence. */
export function learnedIn(sentence: Sentence): TextClaim[] {
  const { start, end, shape, written } = sentence;
  const at = shape.search(LEARNS);
  const voice = at === -1 ? undefined : voiceAt(sentence, at);
  if (!voice) return [];
  return sentence.names.flatMap(({ subject }, index): TextClaim[] =>
    subject && shape.includes(markOf(index), at)
      ? [{ subject, attribute: "learned", value: written, voice, span: { start, end } }]
      : [],
  );
}

/** "The party already knows the password" is about what it quotes, or else about what it names next. */
export function knownIn(sentence: Sentence): TextClaim[] {
  const { start, end, written, names } = sentence;
  // A link that is about nobody is mostly one to a session, as in "we got it in [[22]]".
  const shape = sentence.shape.replace(IN_A_LINK, (words, mark: string) =>
    nameAt(sentence, mark)?.subject ? words : `in session ${mark}`,
  );
  const before = AS_THEY_GOT.exec(shape) ?? FOUND_BY_THEM.exec(shape);
  const match = before ?? KNOWS.exec(shape);
  // The party may have a note, and is then a name like any other.
  const who = nameAt(sentence, match?.groups?.who);
  const isPlayers = !who || IS_THE_PARTY.test(who.text) || (who.subject?.kind !== "person" && QUOTED.test(written));
  if (!match || !isPlayers) return [];
  const at = before ? match.index + 1 : match.index;
  const voice = voiceAt(sentence, at);
  if (!voice) return [];
  const quoted = QUOTED.exec(written)?.[1];
  const named = names.find(
    ({ subject }, index) => subject && subject.kind !== "pc" && shape.includes(markOf(index), at + 1),
  );
  const subject = quoted
    ? ({ ...withoutNote(quoted), kind: "thing" } as const)
    : (before ? nameAt(sentence, before.groups?.thing) : named)?.subject;
  const isPast = before !== null || /\b(in|last) session\b/i.test(shape);
  return subject ? [{ subject, attribute: "known", value: written, voice, span: { start, end }, isPast }] : [];
}
