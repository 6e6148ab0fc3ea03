// Where another plugin's blocks stand in a note.
import { memo } from "../../basics/collections";
import { isPluginLanguage, looseFences, type Fence } from "../../markdown/fences";
import { templaterCommandsIn } from "../../markdown/inline";
import { ENDS_QUOTED_FENCE } from "../../markdown/tokens";
import { isWithin, spanAt, type Span } from "../../text/spans";
import type { Note } from "../../vault/note";
import { extensionOf } from "../../vault/paths";
import { INLINE_QUERY } from "../open-text";
import { AUDIO_EXTENSION } from "./attachments";

export interface FoundBlock extends Span {
  /** A fence's language, or a name for what else it is. */
  name: string;
  /** Undefined if it cannot be told where the block ends. */
  source?: string;
  /** For a fence: the marks of the quotes and lists that it stands in. */
  margin?: string;
}

const INLINE_KINDS: [opening: RegExp, name: string][] = [
  [/^=/, "inline query"],
  [/^\$=/, "dataviewjs"],
  [/^dice[\w+-]*:/, "dice"],
  [/^encounter:/, "encounter"],
  [/^/, "button or input"],
];
const EMBEDDED_KINDS: [extensions: RegExp, name: string][] = [
  [/^pdf$/, "PDF"],
  [AUDIO_EXTENSION, "audio"],
  [/^(mp4|webm|mov|mkv|ogv)$/, "video"],
  [/^(canvas|base|excalidraw|docx?|xlsx?|pptx?|od[tsp]|csv|zip|html?)$/, "embedded file"],
];
const FRAME = /<(iframe|video|audio)\b[^<>]*>(?:[^]{0,600}?<\/\1>)?/gi;
const COMMENT = /%%[^]*?(?:%%|$)|<!--[^]*?(?:-->|$)/g;
const QUOTE_MARKS = /^(?:[ \t]*>)*/;

const quoteDepth = (line: string): number => (QUOTE_MARKS.exec(line)?.[0] ?? "").split(">").length - 1;

/** Obsidian lets a fence in a quote go without its closing line, and its lines without their `>`. */
function readFence(text: string, { start, end, language, marks }: Fence): FoundBlock {
  const [opening = "", ...rest] = text.slice(start, end).match(/[^\n]*\n|[^\n]+/g) ?? [];
  const margin = opening.slice(0, opening.indexOf(marks));
  const depth = margin.split(">").length - 1;
  const found = { start, end, name: language, margin };
  const isFenceLine = (line: string): boolean => line.replace(/^[\s>]*/, "").startsWith(marks);
  const endsBlock = (line: string): boolean =>
    depth > 0 && ENDS_QUOTED_FENCE.test(line) && (quoteDepth(line) < depth || line.includes("[!"));
  const after = rest.findIndex(endsBlock);
  const lines = after === -1 ? rest : rest.slice(0, after);
  const content = isFenceLine(lines.at(-1) ?? "") ? lines.slice(0, -1) : lines;
  if (content.some(isFenceLine)) return found;

  const indent = new RegExp(`^(?:[ \\t]*>){0,${depth}}[ \\t]{0,${margin.length - margin.lastIndexOf(">") - 1}}`);
  const source = content.map((line) => line.replace(indent, "")).join("");
  return { ...found, end: start + opening.length + lines.join("").length, source: source.replaceAll("\r", "") };
}

function fencesIn({ text, blocks }: Note): FoundBlock[] {
  return [...blocks.fences, ...looseFences(text, blocks.unsoundFenceLines)]
    .filter(({ language }) => isPluginLanguage(language))
    .map((fence) => readFence(text, fence));
}

function inlineCommandsIn({ text, code }: Note): FoundBlock[] {
  return [...text.matchAll(INLINE_QUERY)].flatMap(({ 0: whole, index: start }) => {
    if (isWithin(code, start)) return [];
    const command = whole.replace(/^`+\s*|\s*`+$/g, "");
    const [opening = "", name = ""] = INLINE_KINDS.find(([pattern]) => pattern.test(command)) ?? [];
    return { start, end: start + whole.length, name, source: command.replace(opening, "").trim() };
  });
}

function embedsIn({ text, links, code }: Note): FoundBlock[] {
  const files = links.flatMap(({ embed, target, start, end }) => {
    const name = embed && EMBEDDED_KINDS.find(([extensions]) => extensions.test(extensionOf(target)))?.[1];
    return name ? { start, end, name, source: text.slice(start, end) } : [];
  });
  const frames = [...text.matchAll(FRAME)].flatMap(({ 0: source, 1: tag = "", index: start }) =>
    spanAt(code, start) ? [] : { start, end: start + source.length, name: `<${tag.toLowerCase()}>`, source },
  );
  return [...files, ...frames];
}

/** In order, and without those that lie within another. A comment in a block is no part of its source. */
export const blocksIn = memo((note: Note): FoundBlock[] => {
  if (!["`", "~~~", "![", "<"].some((mark) => note.bodyHas(mark))) return [];
  const commands = templaterCommandsIn(note.text).map((span) => ({ ...span, name: "Templater command" }));
  const all: FoundBlock[] = [...fencesIn(note), ...inlineCommandsIn(note), ...embedsIn(note), ...commands];
  const outermost: FoundBlock[] = [];
  for (const found of all.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (found.start < (outermost.at(-1)?.end ?? note.bodyStart)) continue;
    outermost.push({ ...found, source: found.source?.replace(COMMENT, "") });
  }
  return outermost;
});
