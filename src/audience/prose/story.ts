// Picks the sentences that tell a session's story, word for word. It goes by the record alone, so that a new note
// elsewhere in the vault changes nothing.
import { memo, sum } from "../../basics/collections";
import { isCapitalized } from "../../campaign/names/mentions";
import { FUNCTION_WORDS, isPastTense } from "../../text/english";
import { wordsOf } from "../../text/fold";
import type { SessionView } from "../player-view";
import { isRunningText, sentencesIn, type Sentence } from "./sentences";

/** Labels and headings that are about the table or the rules, or about what did not happen. */
const NOT_STORY =
  /\b(date|duration|time|players?|present|attendance|absent|gm|dm|session number|status|tags?|system|mechanics?|mechanical|rules?|stats?|statistics|xp|experience|level|loot|inventory|resources?|rolls?|dice|options?|stakes|questions?|notes|reminders?|feedback|meta|analysis|assessment|lessons|learning|highlights|themes?|appearance|introductions|development|progression|dynamics|world ?building|setup|future|fecha|jugadores|giocatori|joueurs|spieler|datum|data)\b/;
const STORY = /\b(summary|recap|events|narrative|story|happened|outcome|resolution|climax|act|scene|part)\b/;
const RULES_TALK =
  /\d|\b(roll(s|ed|ing)?|damage|checks?|saves?|initiative|hp|dc|bonus|session|players?|gm|dm|missed|critical|tokens?|abilit(y|ies)|mechanics?)\b/i;
/** A sentence that opens with one of these makes sense only after the sentence before it. */
const NEEDS_PREVIOUS =
  /^(he|she|it|they|his|her|its|their|this|that|these|those|there|both|but|and|so|yet|however|instead|also|neither|él|ella|ellos|il|elle|ils|er|sie|lui|lei|ele|ela)\b/i;
const PRONOUN = /\b(he|she|him|his|her|it)\b/i;

const MOST_CONTEXT = 2;

const wordCount = (text: string): number => text.split(/\s+/).length;
const hasSpaces = (text: string): boolean => !/[\p{sc=Han}\p{sc=Hiragana}\p{sc=Thai}]/u.test(text);

export function isStory(sentence: Sentence): boolean {
  const { text, label, headings } = sentence;
  if (!isRunningText(sentence) || /[:?]$|→|[[\]{}]|^Chapter \w+ begins\W*$/.test(text)) return false;
  // The first heading is often the session's own title, such as "Session notes".
  const over = [label ?? "", ...headings.filter((title) => !/^session\b/.test(wordsOf(title)))];
  if (over.some((title) => NOT_STORY.test(wordsOf(title)))) return false;
  return label === undefined || !hasSpaces(text) || wordCount(text) >= 6;
}

/** The sentences that say what happened. If none clearly does, it is all the running text, or else the asides. */
export const storyOf = memo((session: SessionView): Sentence[] => {
  const all = sentencesIn(session);
  const tiers = [isStory, isRunningText, ({ kind }: Sentence) => kind === "aside"];
  return tiers.map((fits) => all.filter(fits)).find((some) => some.length > 0) ?? [];
});

/** Whether a sentence can be read without the one before it. */
function standsAlone(text: string): boolean {
  const [beforeName = ""] = text.split(/ \p{Lu}/u);
  const opensWithName = !FUNCTION_WORDS.has(wordsOf(text.split(" ")[0] ?? ""));
  return !NEEDS_PREVIOUS.test(text) && (opensWithName || !PRONOUN.test(beforeName)) && !/^\p{Ll}/u.test(text);
}

/** The words that the record gives a capital inside its sentences. */
const namesIn = memo((session: SessionView) => {
  const inner = storyOf(session).flatMap(({ text }) => text.split(/[\s,.]+/).slice(1));
  return new Set(inner.filter(isCapitalized));
});

/** Tells a whole clause from an outline's fragment: it opens with who acted, and goes on to a verb. */
function saysWhoActed(text: string, names: Set<string>): boolean {
  const words = text.split(/[\s,]+/);
  const isActor = (word: string): boolean => names.has(word) || /^(the|party|group|and)$/i.test(word);
  const at = words.findIndex((word) => !isActor(word));
  const [verb = ""] = words.slice(at, at + 2).filter((word) => !/ly$/.test(word));
  return at > 0 && words[at - 1] !== "The" && (isPastTense(verb) || /^\p{Ll}{3,}s$/u.test(verb));
}

function weightOf({ text, kind, label, headings }: Sentence, known: Set<string>): number {
  const words = text.split(/\s+/);
  const names = words.slice(1).filter(isCapitalized).length;
  const isWritten = label === undefined && /[.!]["”]?$/.test(text);
  return sum([
    names > words.length / 2 ? -2 : Math.min(names, 3),
    isWritten || saysWhoActed(text, known) ? 5 : 0,
    isWritten && kind === "prose" ? 2 : 0,
    /\bparty\b/i.test(text) ? 2 : 0,
    words.length >= 8 && words.length <= 35 ? 2 : 0,
    headings.some((title) => STORY.test(wordsOf(title))) ? 1 : 0,
    RULES_TALK.test(text) ? -5 : 0,
    / [-–+] |[("“/]/.test(text) ? -3 : 0,
  ]);
}

/** A sentence with the earlier ones that it needs, as far back as `from`. It is empty if that would be too many. */
function withContext(story: Sentence[], index: number, from: number): Sentence[] {
  let start = index;
  while (start > from && index - start < MOST_CONTEXT && !standsAlone(story[start]?.text ?? "")) start--;
  return start === from || standsAlone(story[start]?.text ?? "") ? story.slice(start, index + 1) : [];
}

/** About `most` sentences, in order: the best of each stretch of the story. */
export function keySentences(session: SessionView, most: number): Sentence[] {
  const story = storyOf(session);
  if (story.length <= most) return story;
  const chosen: Sentence[] = [];
  let from = 0;
  for (let part = 0; part < most; part++) {
    const [start, end] = [part, part + 1].map((n) => Math.round((n * story.length) / most)) as [number, number];
    const candidates = story.slice(start, end).map((sentence, offset) => {
      const index = start + offset;
      const run = withContext(story, index, from);
      // A short account opens with where things stand, and closes with how they ended.
      const opensOrCloses = story.length < 20 && (index === 0 || index === story.length - 1);
      return { run, index, weight: weightOf(sentence, namesIn(session)) + (opensOrCloses ? 5 : 0) - 4 * run.length };
    });
    const [best] = candidates.filter(({ run }) => run.length > 0).sort((a, b) => b.weight - a.weight);
    if (!best) continue;
    chosen.push(...best.run);
    from = best.index + 1;
  }
  return chosen;
}

const OWN_SUMMARY = /\b(summary|synopsis|tl dr|in brief|key achievements?|session arc|resumen|riassunto|resume)$/;

/** A long record often opens with the GM's own summary, under a label or a heading. That is used if it is there. */
export function ownSummary(session: SessionView): Sentence[] {
  const all = sentencesIn(session);
  const opening = all.slice(0, all.length / 4).filter(isRunningText);
  const labelled = opening.filter(({ label = "" }) => OWN_SUMMARY.test(wordsOf(label)));
  const headed = opening.filter(({ headings }) => OWN_SUMMARY.test(wordsOf(headings.at(-1) ?? "")));
  const own = labelled.length > 0 ? labelled : headed.filter(({ label = "" }) => !NOT_STORY.test(wordsOf(label)));
  return own.length <= 7 && sum(own.map(({ text }) => wordCount(text))) >= 8 ? own : [];
}

/** Whether it reads well all by itself. */
export function isQuotable({ text }: Sentence): boolean {
  return standsAlone(text) && !RULES_TALK.test(text) && text.length >= 30 && text.length <= 160;
}

/** Cut at a word, if it is too long. */
export function clipped(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${[...text]
    .slice(0, longest - 1)
    .join("")
    .replace(/[\s,;]+\S*$/, "")}…`;
}

/** A sentence as it is quoted: shortened if it is long, and with a full stop even if it was a bullet. */
export function quoted({ text }: Sentence): string {
  const short = clipped(
    text
      .replace(/\p{Extended_Pictographic}\ufe0f?\s*/gu, "")
      .replace(/ → /g, "; ")
      .trim(),
    400,
  );
  return /[.!?…。！？]["”’»」]?$/.test(short) ? short : `${short.replace(/[:;,]$/, "")}.`;
}
