// A sentence as extractors match it: in lower case, without markup, and with one character in place of each name.
import { sentenceStarts } from "../../../text/sentences";
import type { Span } from "../../../text/spans";
import type { Subject, Voice } from "../claim";
import { withoutPronouns, withSubject } from "./implied";
import { markOf } from "./marks";
import { nameAlone, namesIn, type Name, type Naming } from "./names";

export interface Line {
  start: number;
  text: string;
  /** The voice of what stands around it: its heading, or the bullet that it is under. */
  frame: Voice;
  /** Whom the line is about if it does not say, as a person's own note does not. */
  topic?: Subject;
  /** The bullet that it is under. */
  parent?: string;
  /** The first bullet that is under it. */
  below?: string;
  /** The date of its entry in a timeline. */
  when?: string;
  /** Set for an item under a heading such as "Loose ends". */
  isLeftOpen?: boolean;
}

export interface Sentence extends Span, Pick<Line, "frame" | "when" | "below"> {
  written: string;
  /** "Then [[Osk]] shoots Maud and kills her" is "then 0 shoots 1 and kills 1", with a private character for each. */
  shape: string;
  /** Their offsets are in the whole text. */
  names: Name[];
  /** The whole of its line. */
  line: string;
  /** The sentence before it in its line. */
  previous?: Sentence;
  /** Whom or what a pronoun that opens the next sentence would mean. */
  focus?: Name;
  /** Whether it opens a paragraph, or a bullet that is under no other. */
  opensEntry: boolean;
  /** Set for the first sentence of a task. */
  box?: "open" | "done";
}

const MOST_NAMES = 100;
const LINE_MARKS = /^[\s>]*(?:(?:[-*+]|\d{1,2}[.)]) +)?(?:\[(.)\] +)?/;

function shapeOf(written: string, names: readonly Name[]): string {
  let [shape, from] = ["", 0];
  for (const [index, { start, end, text, subject }] of names.entries()) {
    // A link may hold the ending in its label: "[[Maud|Maud's]] dog".
    const isPossessive = /['’]s$/.test(text) && !/['’]s$/.test(subject?.name ?? "");
    shape += written.slice(from, start) + markOf(index) + (isPossessive ? "'s" : "");
    from = end;
  }
  return (shape + written.slice(from))
    .toLowerCase()
    .replace(/[*_]|==/g, "")
    .replace(/[ |]{2,}|\|/g, " ")
    .replace(/’/g, "'")
    .replace(/\b(s?he|it)'s\b/g, "$1 is")
    .replace(/([\ue000-\ue0ff])'s (?=an? )/g, "$1 is ")
    .trim();
}

/** The one person or thing that a sentence is about. Beside one other, a hero is mostly the onlooker. */
function focusOf(shape: string, names: readonly Name[], earlier: Name | undefined): Name | undefined {
  const named = names.filter(({ subject }) => subject && subject.kind !== "place");
  const isOnlyOne = (some: Name[]): boolean => new Set(some.map(({ subject }) => subject?.key)).size === 1;
  if (named.length === 0) return /^(the|an?|his|her) /.test(shape) ? undefined : earlier;
  const things = named.filter(({ subject }) => subject?.kind === "thing");
  return [named, things].find(isOnlyOne)?.[0];
}

/** `above` is the last sentence of the line just above. */
export function sentencesIn(line: Line, naming: Naming, above?: Sentence): Sentence[] {
  const { start, text, frame, when, parent, below } = line;
  const [marks = "", ticked] = LINE_MARKS.exec(text) ?? [];
  const starts = [marks.length, ...sentenceStarts(text, { anyCase: true }).filter((at) => at > marks.length)];
  const topic = (parent && nameAlone(parent.replace(LINE_MARKS, ""), naming)) || line.topic;
  const box = ticked ? (ticked === " " ? "open" : "done") : line.isLeftOpen ? "open" : undefined;
  const sentences: Sentence[] = [];
  for (const [index, from] of starts.entries()) {
    const written = text.slice(from, starts[index + 1]).trimEnd();
    if (written === "") continue;
    const span = { start: start + from, end: start + from + written.length };
    const found = namesIn(written, naming).slice(0, MOST_NAMES);
    const names = found.map((name) => ({ ...name, start: span.start + name.start, end: span.start + name.end }));
    const previous = sentences.at(-1);
    const own = topic && { ...span, text: topic.name, subject: topic };
    const focus = previous ? previous.focus : (own ?? above?.focus);
    const meant = focus && { ...focus, ...span };

    let shape = shapeOf(written, found);
    const isOwn = own && !box && (!previous || !focus || focus.subject === topic || /^\w+ed and|^\w+ by /.test(shape));
    shape = withoutPronouns(isOwn ? withSubject(shape, names, own) : shape, names, meant);
    sentences.push({
      ...{ ...span, written, shape, names, when, below, previous, line: text },
      // A task is only a plan, whatever it says.
      frame: ticked ? "plan" : frame,
      focus: focusOf(shape, names, meant),
      opensEntry: !previous && !/^\s/.test(marks),
      box: previous ? undefined : box,
    });
  }
  return sentences;
}
