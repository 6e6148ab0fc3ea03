// Divides a session's text at its headings and labels, so that each part can be judged record or prep by itself.
import { groupBy, unique } from "../../basics/collections";
import type { Section } from "../../markdown/blocks";
import { replaceLinks } from "../../markdown/links";
import { wordsOf } from "../../text/fold";
import { spanAt, type Span } from "../../text/spans";
import type { Entry } from "./entries";
import { headingKey, isWithheldKind, kindOfHeading, opensLookingBack, type HeadingKind } from "./headings";
import type { Line } from "./lines";
import { readSessionName } from "./names";
import { addVoices, leansToAccount, readsAsAccount, readsAsPlan, SILENT, type Voice } from "./voice";

/** The stretch from one heading to the next, of whatever rank. */
export interface Part extends Span {
  /** The headings that it stands under, outermost first. */
  under: Section[];
  /** The one of them that says what it is, or else the outermost. Undefined for text under no heading. */
  main?: Section;
  /** The key of that heading, which is the same for this part in each note of a series. */
  key: string;
  kind?: HeadingKind;
  /** What is left without `cuts`. */
  lines: Line[];
  /** Lines that are never record: boilerplate, pointers to other sessions, and items such as "Next time: …". */
  cuts: Line[];
  voice: Voice;
  /** Of all the parts under the same main heading. */
  wholeVoice: Voice;
  /** Whether its text reads as a plan. */
  isPlan: boolean;
  /** Whether it was made ready before play, by its heading or by its text. */
  isPrep: boolean;
}

type UnjudgedPart = Omit<Part, "wholeVoice" | "isPlan" | "isPrep">;

const LABEL_LEVEL = 7;
/** In a note with more sentences, a task or two no longer outweigh the rest. */
const SHORT_NOTE = 8;

export const hasText = ({ lines }: UnjudgedPart): boolean => lines.some(({ role }) => role === "text");
export const voiceOfParts = (parts: readonly UnjudgedPart[]): Voice => addVoices(parts.map(({ voice }) => voice));

/** A heading that opens the note and names the session heads all of it, and says nothing about what follows. */
function isTitle({ note, heading }: Entry, section: Section, sections: readonly Section[]): boolean {
  const { saysSession, isDated } = readSessionName(section.title);
  if (heading || section !== sections[0]) return false;
  if (saysSession || isDated || wordsOf(section.title) === wordsOf(note.name)) return true;
  const isOnlyOne = section.level === 1 && sections.filter(({ level }) => level === 1).length === 1;
  const key = headingKey(section.title);
  return isOnlyOne && (key.split(" ").length > 2 || !kindOfHeading(key));
}

/** A label alone on its line, such as "**Next time**", acts as a heading up to the next heading or label. */
function labelSections({ span }: Entry, lines: readonly Line[], headings: readonly Section[]): Section[] {
  const labels = lines.filter(({ label, leaf }) => label?.isAlone && leaf.listDepth === 0 && !leaf.quoted);
  return labels.flatMap(({ start, end: contentStart, label }, index) => {
    const title = label?.text ?? "";
    const kind = kindOfHeading(headingKey(title));
    if (!kind) return [];
    // Prep often has labels of its own, so only one that names the record ends it. A "… note" is a single remark.
    const runsOn = isWithheldKind(kind) && !(kind === "table" && headingKey(title).endsWith(" note"));
    const next = labels.slice(index + 1).find((other) => {
      return !runsOn || kindOfHeading(headingKey(other.label?.text ?? "")) !== undefined;
    });
    const heading = headings.find((section) => section.start > start);
    const end = Math.min(next?.start ?? span.end, heading?.start ?? span.end);
    return [{ start, contentStart, end, title, level: LABEL_LEVEL, topLevel: true }];
  });
}

/** Such a line takes the items that are indented under it along. */
export function withItemsBelow(lines: readonly Line[], test: (line: Line) => boolean): Line[] {
  let cut: Line | undefined;
  return lines.filter((line) => {
    const belongs = cut && (line.leaf === cut.leaf || line.leaf.listDepth > cut.leaf.listDepth);
    if (!belongs) cut = test(line) ? line : undefined;
    return cut !== undefined;
  });
}

export function isLabelledAsPrep({ label }: Line): boolean {
  const kind = label && label.text.split(" ").length <= 4 ? kindOfHeading(headingKey(label.text)) : undefined;
  return kind === "later" || kind === "prep" || kind === "earlier";
}

/** "Strong start: …" is one scene. If the list after it tells of play, that list may be the night's log. */
function labelledPrep(lines: readonly Line[]): Line[] {
  const cut = withItemsBelow(lines, isLabelledAsPrep);
  const [first] = cut;
  if (!first?.label || first.label.isAlone || first.leaf.listDepth > 0) return cut;
  if (headingKey(first.label.text) !== "strong start") return cut;
  const isOpening = ({ leaf }: Line): boolean => leaf === first.leaf;
  const below = withItemsBelow(lines, (line) => line === first).filter((line) => !isOpening(line));
  const voice = addVoices(below.map((line) => line.voice));
  if (!leansToAccount(voice) || voice.deeds < 1) return cut;
  const others = lines.filter((line) => !isOpening(line));
  return [...cut.filter(isOpening), ...withItemsBelow(others, isLabelledAsPrep)];
}

function toPart(span: Span, under: Section[], all: Line[], isBoilerplate: (line: Line) => boolean): UnjudgedPart {
  const kindOf = (section?: Section): HeadingKind | undefined => section && kindOfHeading(headingKey(section.title));
  const main = under.find((section) => isWithheldKind(kindOf(section))) ?? under.findLast(kindOf) ?? under[0];
  const own = all.filter(({ start }) => !under.some((section) => section.start === start));
  const prompts = own.length === 1 && main ? own.filter(({ isPrompt, voice }) => isPrompt && voice.told === 0) : [];
  const cuts = new Set([
    ...prompts,
    ...own.filter(({ isPlaceholder, label }, at) => isPlaceholder || (label?.isAlone && own[at + 1]?.isPlaceholder)),
    ...own.filter((line) => line.role === "pointer" || (line.role !== "frame" && isBoilerplate(line))),
    ...labelledPrep(own),
  ]);
  const lines = own.filter((line) => !cuts.has(line));
  // A plan often opens with "Last time the party…", which says nothing of whether this session was played.
  const opensWithRecap = !main && lines.length > 1 && opensLookingBack(lines[0]?.words ?? "");
  const voice = addVoices(lines.slice(opensWithRecap ? 1 : 0).map((line) => line.voice));
  return {
    ...span,
    under,
    main,
    key: headingKey(main?.title ?? ""),
    kind: kindOf(main),
    lines,
    cuts: [...cuts],
    voice,
  };
}

export function judgeParts(parts: readonly UnjudgedPart[]): Part[] {
  const voices = new Map([...groupBy(parts, ({ main }) => main)].map(([main, some]) => [main, voiceOfParts(some)]));
  const firstDeed = parts.find(({ kind, voice }) => !isWithheldKind(kind) && voice.deeds > 0)?.start ?? Infinity;
  return parts.map((part) => {
    const { main, kind, key, voice, start } = part;
    const wholeVoice = voices.get(main) ?? voice;
    // A part with few sentences is judged with the others under its heading.
    const isPlan = readsAsPlan(voice.sentences >= 3 || !main ? voice : wholeVoice);
    // A to-do list that comes before the account was for this session, and one after it is for the next.
    const isEarlyToDo = /^to ?dos?$/.test(key) && start < firstDeed;
    const isPrep = hasText(part) && (kind === "prep" || isEarlyToDo || (isPlan && !isWithheldKind(kind)));
    return { ...part, wholeVoice, isPlan, isPrep };
  });
}

/** One unticked task at the end of a short note, or a few after an account, are things to do and make it no plan. */
function withErrandsSilent(lines: Line[]): Line[] {
  const first = lines.findIndex(({ leaf }) => leaf.task === "open");
  if (first === -1) return lines;
  const tasks = new Set(lines.filter(({ leaf }) => leaf.task === "open"));
  const rest = addVoices(lines.flatMap((line) => (tasks.has(line) ? [] : line.voice)));
  const followsText = lines.slice(0, first).some(({ voice }) => voice.sentences > 0);
  const areFew = tasks.size === 1 ? !readsAsPlan(rest) : readsAsAccount(rest) && tasks.size <= rest.sentences + 1;
  if (!followsText || !areFew || rest.sentences > SHORT_NOTE) return lines;
  return lines.map((line) => (tasks.has(line) ? { ...line, voice: SILENT } : line));
}

export function partsOf(entry: Entry, all: Line[], secrets: Span[], isBoilerplate: (line: Line) => boolean): Part[] {
  const { note, span } = entry;
  const lines = withErrandsSilent(all);
  const headings = note.blocks.sections.filter(
    ({ start }) => span.start <= start && start < span.end && !spanAt(secrets, start),
  );
  const sections = [
    ...headings.filter((section) => !isTitle(entry, section, headings)),
    ...labelSections(entry, lines, headings),
  ].sort((a, b) => a.start - b.start);
  const edges = unique([
    span.start,
    span.end,
    ...sections.flatMap(({ start, end }) => [start, Math.min(end, span.end)]),
  ]);
  edges.sort((a, b) => a - b);

  let under: Section[] = [];
  let [nextSection, nextLine] = [0, 0];
  const parts = edges.slice(1).map((end, index) => {
    const start = edges[index] as number;
    under = under.filter((section) => section.end > start);
    while (sections[nextSection]?.start === start) under.push(sections[nextSection++] as Section);
    const first = nextLine;
    while ((lines[nextLine]?.start ?? Infinity) < end) nextLine++;
    return toPart({ start, end }, under, lines.slice(first, nextLine), isBoilerplate);
  });
  return judgeParts(parts);
}

/** The opening heading or line, if it says only the session's number or date, which its page shows anyway. */
export function repeatedName({ note, span, name, parts }: Entry & { parts: Part[] }): Span[] {
  if (parts.length === 0) return [];
  const heading = note.blocks.sections.find(({ start }) => start >= span.start);
  const [frame] = parts.flatMap(({ lines }) => lines);
  const candidates = [
    heading &&
      heading.start < (frame?.start ?? Infinity) && {
        text: replaceLinks(heading.title),
        start: heading.start,
        end: heading.contentStart,
      },
    frame?.role === "frame" && { text: frame.words, start: frame.start, end: frame.end },
  ];
  return candidates.flatMap((one) => {
    if (!one) return [];
    const { number, title, isDated } = readSessionName(one.text);
    return title === "" && (number === undefined ? isDated : number === name.number) ? one : [];
  });
}
