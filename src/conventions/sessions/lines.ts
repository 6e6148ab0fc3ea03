// The lines of a session's open text, as a reader would take them in.
import type { Leaf } from "../../markdown/blocks";
import { displayOf, findLinks, replaceLinks } from "../../markdown/links";
import { wordsOf } from "../../text/fold";
import { sentencesOf } from "../../text/sentences";
import { subtractSpans, type Span } from "../../text/spans";
import { isImagePath } from "../../vault/paths";
import type { Language } from "../languages/language";
import { languageOf } from "../languages/languages";
import type { Entry } from "./entries";
import { headsNextNight } from "./headings";
import { readSessionName } from "./names";
import { addVoices, isAside, SILENT, voiceOf, type Speakers, type Voice } from "./voice";

export interface Line extends Span {
  /** Its folded words, by which it is known again in a template or in another note. */
  words: string;
  /**
   * `text` has words of its own, and a `listing` only links or pictures. A `frame`, such as a callout's title, is nothing without
   * what it holds. A `pointer` only embeds or links another session.
   */
  role: "text" | "listing" | "frame" | "pointer";
  /** Whether all of it is in italics or brackets, as a template's prompt is. */
  isPrompt: boolean;
  /** Whether it is a blank that a template left, such as "**Tone**: [Overall feel of the session]". */
  isPlaceholder: boolean;
  /** What in it would be the GM's own thoughts, if a GM wrote it. */
  asides: Span[];
  leaf: Leaf;
  voice: Voice;
  /** The words before a colon or in bold that open it, and whether they are all that it holds. */
  label?: { text: string; isAlone: boolean };
}

export interface Reader {
  isSecretHeading: (title: string) => boolean;
  partyNames: ReadonlySet<string>;
  /** For a note that is too short to show its own. */
  language?: Language;
}

const LINE_MARKS = /^[\s>]*(?:(?:[-*+]|\d+[.)])(?:\s+|$))*(?:\[.\](?:\s+|$))?/;
const NOT_WORDS = /<%[^]*?%>|\{\{.*?\}\}|`\$?=[^`]*`|<[^>]*>|:[A-Z]\w+:|https?:\/\/\S+|(^|\s)#[\p{L}_][^\s#]*/gu;
const PROMPT = /^(\*[^*]+\*|_[^_]+_|\([^()]+\)|\[[^[\]]+\])$/;
const PLACEHOLDER = /^(\*\*[^*]+\*\*:? ?)?\[\p{Lu}\p{Ll}+,?( [^\s[\]]+){2,}\]$/u;
/** "Loot:" is a blank in a form, or heads what follows it. */
const EMPTY_FIELD = /^\S+( \S+)?:[*_\s]*$/;
const LABEL = /^[^\p{L}*]*(?:\*\*([^*]{2,50})\*\*:?|([^:.*]{2,40}):(?!\S)|([\p{Lu} -]{4,50}|[Tt]o[ -]?[Dd]o)$)/u;

/** The folded words of a line of Markdown. */
export function wordsOfLine(line: string): string {
  return wordsOf(replaceLinks(line.replace(LINE_MARKS, "")).replace(NOT_WORDS, " "));
}

function namesAnotherSession(target: string): boolean {
  const { saysSession, number, title } = readSessionName(target);
  return saysSession || (number !== undefined && title === "");
}

function roleOf(source: string, isTableHead: boolean): Line["role"] | undefined {
  const links = findLinks(source);
  const pointers = links.filter(({ target }) => !isImagePath(target) && namesAnotherSession(target));
  const ownWords = wordsOfLine(replaceLinks(source, () => " ")).split(" ");
  if (pointers.some(({ embed }) => embed) || (pointers.length > 0 && ownWords.length <= 2)) return "pointer";
  if (isTableHead || source.startsWith("[!") || /^=+ .* =+$/.test(source.trim())) return "frame";
  if (/\p{L}/u.test(ownWords.join(""))) return "text";
  return links.length > 0 || /\p{N}|!\[/u.test(source) ? "listing" : undefined;
}

/** In a list, a thought runs on to the end of its item. In a paragraph of prose it is one sentence among others. */
function findAsides(open: string, line: Span, leaf: Leaf, speakers: Speakers): Span[] {
  const sentences = sentencesOf(open.replace(LINE_MARKS, ""));
  const thoughts = sentences.filter((sentence) => isAside(replaceLinks(sentence), leaf, speakers));
  if (thoughts.length === 0) return [];
  // With a secret cut out of the line, its offsets no longer fit, so all of it counts.
  const isWhole = thoughts.length === sentences.length || open.length !== line.end - line.start;
  if (isWhole || (leaf.listDepth > 0 && thoughts[0] === sentences[0])) return [line];
  return thoughts.map((sentence) => {
    const start = line.start + open.indexOf(sentence);
    return { start, end: leaf.listDepth > 0 ? line.start + open.trimEnd().length : start + sentence.length };
  });
}

function readLine(open: string, span: Span, leaf: Leaf, speakers: Speakers, isTableHead: boolean): Line | undefined {
  const source = open.replace(LINE_MARKS, "").trimEnd();
  const readable = replaceLinks(source, (link) => (link.embed ? "" : displayOf(link))).replace(NOT_WORDS, " ");
  const role = roleOf(source, isTableHead);
  if (!role) return undefined;
  const isProse = role === "text" && leaf.kind !== "table row";
  const voice = isProse ? addVoices(sentencesOf(readable).map((one) => voiceOf(one, leaf, speakers))) : SILENT;
  const bare = isProse && voice.told === 0 && headsNextNight(readable) ? [readable, readable] : [];
  const [whole = "", ...forms] = (isProse && LABEL.exec(readable)) || bare;
  const text = forms.find(Boolean);
  const label = text ? { text, isAlone: readable.slice(whole.length).trim() === "" } : undefined;
  return {
    ...span,
    words: wordsOfLine(open),
    role: label?.isAlone && EMPTY_FIELD.test(readable) ? "frame" : role,
    isPrompt: PROMPT.test(source),
    isPlaceholder: voice.told === 0 && PLACEHOLDER.test(source),
    leaf,
    voice,
    label,
    asides: isProse ? findAsides(open, span, leaf, speakers) : [],
  };
}

function linesOfLeaf(text: string, { start, end }: Leaf): Span[] {
  return Array.from(text.slice(start, end).matchAll(/[^\n]+\n?/g), ({ index, 0: line }) => ({
    start: start + index,
    end: start + index + line.length,
  }));
}

/** Secrets are left out, so that nothing in one can change what players see. */
export function linesOf({ note, span }: Entry, reader: Reader): Line[] {
  const secrets = note.secrets(reader.isSecretHeading).spans;
  const openText = (within: Span): string =>
    subtractSpans(within, secrets)
      .map(({ start, end }) => note.text.slice(start, end))
      .join("");
  const speakers = { partyNames: reader.partyNames, language: languageOf(openText(span)) ?? reader.language };

  const leaves = note.blocks.leaves.filter(({ start }) => span.start <= start && start < span.end);
  return leaves.flatMap((leaf, index) => {
    if (leaf.kind === "heading" || leaf.kind === "code" || leaf.kind === "rule") return [];
    const isTableHead = leaf.kind === "table row" && leaves[index - 1]?.kind !== "table row";
    return linesOfLeaf(note.text, leaf).flatMap(
      (line) => readLine(openText(line), line, leaf, speakers, isTableHead) ?? [],
    );
  });
}
