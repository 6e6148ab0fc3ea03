// Finds the names in one sentence: links, known names in any case, and capitalised names that have no note.
import { displayOf, findLinks } from "../../../markdown/links";
import { FUNCTION_WORDS, isPastTense, TITLES } from "../../../text/english";
import { fold } from "../../../text/fold";
import type { Span } from "../../../text/spans";
import { HEAD_WORDS, NOT_NAMES } from "../../names/vocabulary";
import type { Subject } from "../claim";
import { withoutNote, type Subjects } from "../subjects";
import { ANCESTRY, EVENT, THING } from "./words";

export interface Name extends Span {
  /** As a reader sees it. */
  text: string;
  /** Undefined for a name that several share, and for a link that is about nobody. */
  subject?: Subject;
}

export interface Naming {
  subjects: Subjects;
  /** What a link's target stands for: null for nobody, and undefined if it has no note. */
  linked?: (target: string) => Subject | null | undefined;
}

const WORD = String.raw`\p{Lu}[\p{L}'’-]*`;
const RUN = new RegExp(String.raw`(^|[^\p{L}\d'’#])(${WORD}(?: (?:of the |of |the |de |van |von )?${WORD})*)`, "gu");
const JOINT = /['’]s(?: |$)| (?:of the|of|the) /;
const ARTICLE = /\b(?:the|an?|some|two|three|\d\d?|another|each|every) $/i;
const LOWER_CASE_THING = new RegExp(
  `((?:\\b(?:the|an?|his|her|our|their|my)|['’]s) )((?:[a-z-]{3,} ){1,2}${THING})\\b`,
  "g",
);
const IS_THING = new RegExp(`\\b${THING}(?: of |$)`, "i");
const IS_ANCESTRY = new RegExp(`^${ANCESTRY}$`);
const IS_EVENT = new RegExp(`^${EVENT}$`);
/** Words with which a log opens a line, and which then have a capital. */
const OPENER =
  /^(i|i'\w+|we'\w+|meet|bring|fetch|return|deliver|check|follow|rescue|buy|get|find|kill|ask|tell|give|take|use|visit|help|see|pay|poor|young|rip|little|bury|sell|born|owner|founder)$/;
/** Few adverbs end in -aly, -oly, -elly or -olly, and many names do. */
const ADVERB = /^\w*(?:[^aol]|[au]l)ly$/;
const AS_A_SUBJECT = /^(?:['’]s\b|,| \(| (?:and|will|the|doesn|didn|[a-z]+s)\b)/;

function isFiller(word: string): boolean {
  const key = fold(word);
  return FUNCTION_WORDS.has(key) || /^(medium|humanoid)$/.test(key) || IS_ANCESTRY.test(key);
}

function unknownName(sentence: string, { start, end }: Span): Subject | undefined {
  const text = sentence.slice(start, end);
  const words = fold(text).split(" ");
  if (words.every((word) => NOT_NAMES.has(word) || TITLES.has(word) || isFiller(word) || word.length < 3))
    return undefined;
  const [before, after] = [sentence.slice(0, start), sentence.slice(end).replace(/^[*_]+/, "")];
  // "Weather-beaten Halfling" opens a description.
  if (!/\p{L}/u.test(before) && words.some((word) => IS_ANCESTRY.test(word))) return undefined;
  const subject = withoutNote(text);
  if (
    IS_THING.test(text) &&
    words.length > 1 &&
    !subject.kind &&
    /\b(the|an?|his|her|our|their|my|\w+['’]s) [*_]*$/i.test(before)
  )
    return { ...subject, kind: "thing" };
  // What opens a line and has a colon is mostly a label.
  if (words.length > 1)
    return /^[*_]*$/.test(before) && after.startsWith(":") ? { ...subject, doubtful: true } : subject;
  if (ARTICLE.test(before)) return { ...subject, doubtful: true };
  if (/[\p{L}\],] [*_]*$/u.test(before)) return subject;
  const isSubject = AS_A_SUBJECT.test(after) || isPastTense(/^ (\p{L}+)/u.exec(after)?.[1] ?? "");
  return isSubject ? { ...subject, doubtful: true } : undefined;
}

/** The names in a run of capitalised words, which may be several: "Then Maud's Ember Horn", "Osk of Saltmere". */
function namesInRun(sentence: string, span: Span, subjects: Subjects): Name[] {
  const text = sentence.slice(span.start, span.end);
  const part = (from: number, to = text.length): Name[] =>
    from < to ? namesInRun(sentence, { start: span.start + from, end: span.start + to }, subjects) : [];
  const [first = ""] = text.split(" ");
  const rest = text.slice(first.length + 1);
  const isEra = /^[A-Z]{2,3}$/.test(first) && /\d $/.test(sentence.slice(0, span.start));
  if (isEra) return part(first.length + 1);
  const known = subjects.named(text);
  if (isFiller(first) && (known === undefined || first === "The")) return part(first.length + 1);
  if (known !== undefined) return [{ ...span, text, subject: known ?? undefined }];
  const opens = !/\p{L}/u.test(sentence.slice(0, span.start));
  const isOpener = OPENER.test(fold(first)) || ADVERB.test(fold(first)) || isPastTense(fold(first));
  // "Jared" and "Emily" only look like a verb and an adverb.
  const mayBeName = /^\w{2,4}(ly|ed)$/i.test(first) && !/^(kill|own|rul|ask|hir|sav|us|help|join)ed$/i.test(first);
  if (opens && isOpener && (!mayBeName || rest.startsWith("the "))) return part(first.length + 1);
  if (opens && rest && TITLES.has(fold(rest.split(" ")[0] ?? "")) && !TITLES.has(fold(first)))
    return part(first.length + 1);
  if (opens && rest && subjects.named(rest)?.name.startsWith(rest)) return part(first.length + 1);

  const joint = JOINT.exec(text);
  const head = fold(text.slice(0, joint?.index).split(" ").at(-1) ?? "");
  const isOneName = joint?.[0].includes("of")
    ? IS_EVENT.test(head) || IS_THING.test(head) || Object.values(HEAD_WORDS).some((heads) => heads.has(head))
    : /s $/.test(joint?.[0] ?? "") && /\bthe $/i.test(sentence.slice(0, span.start));
  if (joint && !isOneName) return [...part(0, joint.index), ...part(joint.index + joint[0].length)];
  const subject = unknownName(sentence, span);
  return subject ? [{ ...span, text, subject }] : [];
}

function linkedNames(sentence: string, { subjects, linked }: Naming): Name[] {
  return (sentence.includes("[") ? findLinks(sentence) : []).map((link) => {
    const title = displayOf({ ...link, label: undefined });
    const known = linked ? linked(link.target) : subjects.named(title);
    // A link to a heading may be about anyone in that note.
    const isNobody = known === null || link.embed || /\d/.test(known ? "" : title);
    const subject = link.subpath ? (subjects.named(link.subpath) ?? withoutNote(link.subpath)) : known;
    const { start, end } = link;
    const own = subject ?? subjects.named(title) ?? withoutNote(title);
    return { start, end, text: link.embed ? "" : displayOf(link), subject: isNobody ? undefined : own };
  });
}

/** Whom a text stands for, if it is nothing but a name, as a bullet that heads a list may be. */
export function nameAlone(text: string, naming: Naming): Subject | undefined {
  const bare = text.replace(/[*_]+|:\W*$/g, "").trim();
  const [name] = namesIn(bare, naming);
  if (name) return name.start === 0 && name.end === bare.length ? name.subject : undefined;
  const isWord = /^\p{Lu}\p{Ll}+[^s]$/u.test(bare) && !NOT_NAMES.has(fold(bare)) && !isFiller(bare);
  return isWord ? { ...withoutNote(bare), doubtful: true } : undefined;
}

/** The places of a pattern's second group. Its first is what must stand before that. */
function spansOf(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: whole, 1: lead = "", index }) => ({
    start: index + lead.length,
    end: index + whole.length,
  }));
}

/** In "Tessa [[Tarrow]]", only the family's name is a link. */
function joined(names: readonly Name[], subjects: Subjects): Name[] {
  return names.reduce<Name[]>((all, name) => {
    const last = all.at(-1);
    const text = `${last?.text} ${name.text}`;
    const subject = last?.end === name.start - 1 ? subjects.named(text) : undefined;
    return last && subject
      ? [...all.slice(0, -1), { start: last.start, end: name.end, text, subject }]
      : [...all, name];
  }, []);
}

/** In order, and without overlap. */
export function namesIn(sentence: string, naming: Naming): Name[] {
  const links = linkedNames(sentence, naming);
  const text = links.reduce(
    (all, { start, end }) => all.slice(0, start) + "]".repeat(end - start) + all.slice(end),
    sentence,
  );
  const capitalised = spansOf(text, RUN).flatMap((run) => namesInRun(text, run, naming.subjects));
  const inLowerCase = naming.subjects.findIn(text).flatMap(({ start, end, matches: [subject] }): Name[] => {
    const written = text.slice(start, end);
    const isWord = !written.includes(" ") && (ARTICLE.test(text.slice(0, start)) || /^\p{Lu}/u.test(written));
    return isWord ? [] : [{ start, end, text: written, subject }];
  });
  const things = spansOf(text, LOWER_CASE_THING).flatMap((span): Name[] => {
    const written = text.slice(span.start, span.end);
    // In "the guard takes key", the words before the thing do not describe it.
    const isPhrase = written
      .split(" ")
      .slice(0, -1)
      .some((word) => FUNCTION_WORDS.has(word) || /[^s]s$/.test(word));
    return isPhrase ? [] : [{ ...span, text: written, subject: { ...withoutNote(written), kind: "thing" } }];
  });
  const all = [...links, ...capitalised, ...inLowerCase, ...things].sort((a, b) => a.start - b.start || b.end - a.end);
  let end = 0;
  return joined(
    all.filter((name) => name.start >= end && (end = name.end)),
    naming.subjects,
  );
}
