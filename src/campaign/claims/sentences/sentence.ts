// A sentence as extractors match it: in lower case, without markup, and with one character in place of each name.
import { sentenceStarts } from "../../../text/sentences";
import type { Span } from "../../../text/spans";
import type { Subject, Voice } from "../claim";
import { isPerson } from "../subjects";
import { namesIn, type Name, type Naming } from "./names";
import { ANCESTRY, HEAD_OF, KIN } from "./words";

export interface Sentence extends Span {
  written: string;
  /** "Then [[Osk]] shoots Maud and kills her" is "then 0 shoots 1 and kills 1", with a private character for each. */
  shape: string;
  /** Their offsets are in the whole text. */
  names: Name[];
  /** The voice of what stands around it: its heading, or the bullet that it is under. */
  frame: Voice;
  /** Whether it opens a paragraph, or a bullet that is under no other. */
  opensEntry: boolean;
  /** Set for the first sentence of a task. */
  box?: "open" | "done";
}

export interface Line {
  start: number;
  text: string;
  frame: Voice;
  /** Whom the line is about if it does not say, as a person's own note does not. */
  topic?: Subject;
}

const FIRST_MARK = 0xe000;
const MOST_NAMES = 100;
/** Any name, in a pattern. */
export const NAME = "[\ue000-\ue0ff]";
export const markOf = (index: number): string => String.fromCharCode(FIRST_MARK + index);

export function nameAt({ names }: Pick<Sentence, "names">, mark: string | undefined): Name | undefined {
  return mark ? names[mark.charCodeAt(0) - FIRST_MARK] : undefined;
}

/** A piece of the shape with its names written out again, or only those that pass a test. */
export function spelledOut(sentence: Sentence, piece: string, test: (name: Name) => boolean = () => true): string {
  return piece.replace(/[\ue000-\ue0ff]/g, (mark) => {
    const name = nameAt(sentence, mark);
    return name && test(name) ? name.text : mark;
  });
}

const LINE_MARKS = /^[\s>]*(?:(?:[-*+]|\d+[.)]) +)?(?:\[(.)\] +)?/;
const PRONOUN = /\b(?:s?he|him|it|her(?=$|[.,;!]| (?:and|with|in|on|at|by|to|through|before)\b))\b(?!'| \()/g;
const LAST_NAME = new RegExp(`(${NAME})([^\ue000-\ue0ff]*)$`);
/** "The guard" after a name may be whom a pronoun means, but not "in the throat". */
const OTHER_NOUN =
  /^'s(?! (?:throat|neck|head|skull|heart|chest))|(?:^,? ?|(?:^| )(?!(?:in|into|through|to|on|off|from|under|over|across|down|with|at|of) )\S+ )(?:the|an?|his|her|their|our|one|some\w*) /;
const WITHOUT_SUBJECT =
  /^(?:is|was|has|lives|married to|owns|runs|leads|rules|born|died|founded|led by|ruled by|owned by|run by|works for|serves|worships|located|based|lies|part of|borders)\b/;
const DESCRIPTION = new RegExp(
  `^(?:an? )?(?:[\\w-]+,? ){0,2}${ANCESTRY}\\b|^(?:an? )?\\d+[ -]years?[ -]old|^(?:the |an? )?(?:\\w+ )?(?:${KIN}|${HEAD_OF}|owner|proprietor|ally|enemy|friend) (?:of|to) `,
);

/** Puts names in place of the pronouns that can mean nobody else. `earlier` is whom an opening one means. */
function withoutPronouns(shape: string, names: Name[], earlier: Name | undefined): string {
  return shape.replace(PRONOUN, (pronoun, at: number) => {
    const before = shape.slice(0, at);
    const [, mark, gap = ""] = LAST_NAME.exec(before) ?? [];
    const isActor = /^s?he$/.test(pronoun);
    const name = mark ? nameAt({ names }, mark) : earlier;
    const subject = name?.subject;
    if (!name || !subject || OTHER_NOUN.test(mark ? gap : before)) return pronoun;
    if (subject.kind && isPerson(subject) === (pronoun === "it")) return pronoun;
    // In "Osk kills him", it is someone else who dies.
    const isDoer = /^ \w+(s|ed)\b/.test(gap) && !/^ (is|was|gets) /.test(gap);
    if (!isActor && (isDoer || (!mark && at > 0 && pronoun !== "it"))) return pronoun;
    // Whatever "it" means is no person, so a name of unknown kind is taken for a thing here.
    if (pronoun === "it" && !subject.kind)
      return markOf(names.push({ ...name, subject: { ...subject, kind: "thing", doubtful: true } }) - 1);
    return mark ?? markOf(names.push(name) - 1);
  });
}

function shapeOf(written: string, names: readonly Name[]): string {
  let [shape, from] = ["", 0];
  for (const [index, { start, end }] of names.entries()) {
    shape += written.slice(from, start) + markOf(index);
    from = end;
  }
  return (shape + written.slice(from))
    .toLowerCase()
    .replace(/[*_]|==/g, "")
    .replace(/’/g, "'")
    .replace(/\b(s?he|it)'s\b/g, "$1 is")
    .trim();
}

export function sentencesIn({ start, text, frame, topic }: Line, naming: Naming): Sentence[] {
  const [marks = "", box] = LINE_MARKS.exec(text) ?? [];
  const starts = [marks.length, ...sentenceStarts(text, { anyCase: true }).filter((at) => at > marks.length)];
  let earlier: Name | undefined;
  return starts.flatMap((from, index): Sentence[] => {
    const written = text.slice(from, starts[index + 1]).trimEnd();
    if (written === "") return [];
    const span = { start: start + from, end: start + from + written.length };
    const found = namesIn(written, naming).slice(0, MOST_NAMES);
    const names = found.map((name) => ({ ...name, start: span.start + name.start, end: span.start + name.end }));
    const own = topic && { ...span, text: topic.name, subject: topic };
    let shape = shapeOf(written, found);
    const meant = index === 0 ? own : earlier && { ...earlier, ...span };
    if (own && index === 0 && WITHOUT_SUBJECT.test(shape)) shape = `${markOf(names.push(own) - 1)} ${shape}`;
    else if (own && index === 0 && DESCRIPTION.test(shape) && !/ (is|was) /.test(shape))
      shape = `${markOf(names.push(own) - 1)} is ${shape}`;
    else if (meant && /^(his|her) /.test(shape)) shape = `${markOf(names.push(meant) - 1)}'s${shape.slice(3)}`;
    shape = withoutPronouns(shape, names, meant);

    const people = new Set(names.flatMap(({ subject }) => (subject && subject.kind !== "place" ? subject.key : [])));
    earlier = people.size > 1 ? undefined : (names.find(({ subject }) => people.has(subject?.key ?? "")) ?? meant);
    if (people.size === 0 && /^(the|an?|his|her) /.test(shape)) earlier = undefined;
    const sentence = { ...span, written, shape, names, frame, opensEntry: index === 0 && !/^\s/.test(marks) };
    if (!box) return [sentence];
    // A task is only a plan, whatever it says.
    return [{ ...sentence, frame: "plan", box: index > 0 ? undefined : box === " " ? "open" : "done" }];
  });
}
