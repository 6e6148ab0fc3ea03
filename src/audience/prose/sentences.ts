// A session's public record, sentence by sentence, as prose is written from it.
import { memo } from "../../basics/collections";
import { withoutAdmonitionOptions } from "../../markdown/syntax/callouts";
import { wordsOf } from "../../text/fold";
import { format1ProseSentences } from "../../text/format-1-sentences";
import { sentencesOf } from "../../text/sentences";
import { plainText } from "../player-text";
import type { SessionView } from "../view";

export interface Sentence {
  /** Plain text, without its label. */
  text: string;
  /** `aside` is a quotation or a callout, and `data` a table's row, code or a task not done. */
  kind: "prose" | "bullet" | "heading" | "aside" | "data";
  /** The bold words that open its line, as in `**Date**: …`. */
  label?: string;
  /** The headings that it stands under, outermost first. */
  headings: string[];
}

const LABEL = /^[^\p{L}\p{N}*]*(?:[*\d.]+ +)?\*\*([^*]{1,60}?)(?::\*\*|\*\*\s*:|\*\*[^:*]{0,30}:|\*\* [-–—] )\s*/u;

/** Lines, with a paragraph that was wrapped by hand put together again. */
function linesOf(markdown: string): string[] {
  const lines: string[] = [];
  for (const line of markdown.split("\n")) {
    const last = lines.at(-1) ?? "";
    const isOpen = /[^\s.!?:|]$/.test(last) && !/^\s*(#|```|~~~)/.test(last);
    const continues = /^\s*\p{Ll}/u.test(line) || (last.length > 70 && /^\s*(\p{L}|\[\[)/u.test(line));
    if (isOpen && continues) lines[lines.length - 1] = `${last} ${line.trim()}`;
    else lines.push(line);
  }
  return lines;
}

function kindOf(line: string): Sentence["kind"] {
  if (/^[\s>]*(\||[-*] \[ \])/.test(line)) return "data";
  if (/^\s*>/.test(line)) return "aside";
  return /^\s*([-*+]|\d+[.)]) /.test(line) ? "bullet" : "prose";
}

function readSentences(markdown: string, split: (text: string) => string[]): Sentence[] {
  const sentences: Sentence[] = [];
  let outline: { level: number; title: string }[] = [];
  let inFence = false;
  for (const line of linesOf(markdown)) {
    if (/^\s*(```|~~~)/.test(line)) inFence = !inFence;
    const level = inFence ? 0 : (/^(#{1,6}) /.exec(line)?.[1]?.length ?? 0);
    if (level > 0) {
      outline = outline.filter((above) => above.level < level);
      const title = plainText(line);
      sentences.push({ text: title, kind: "heading", headings: outline.map((above) => above.title) });
      outline.push({ level, title });
      continue;
    }
    const labelled = LABEL.exec(line);
    const label = labelled ? plainText(labelled[1] ?? "") : undefined;
    const kind = inFence ? "data" : kindOf(line);
    const headings = outline.map(({ title }) => title);
    for (const text of split(plainText(line.slice(labelled?.[0].length ?? 0))))
      if (/[\p{L}\p{N}]/u.test(text)) sentences.push({ text, kind, label, headings });
  }
  return sentences;
}

/** The record's Markdown, with a link that only shows a file name, such as `mires-end`, given its page's name. */
function recordOf({ record, cast }: SessionView): string {
  const names = new Map(cast.map(({ id, name }) => [id, name]));
  return record.markdown.replace(/\[\[([^\]|]+)\\\|([\p{Ll}\d_-]+)\]\]/gu, (link, id: string, label: string) => {
    const name = names.get(id) ?? "";
    const isFileName = id.endsWith(`/${label}.md`) || id === `${label}.md`;
    return isFileName && wordsOf(name) === wordsOf(label) ? `[[${id}\\|${name}]]` : link;
  });
}

export const sentencesIn = memo((session: SessionView): Sentence[] =>
  readSentences(withoutAdmonitionOptions(recordOf(session)), sentencesOf),
);

/** The sentences as format 1 cut them, which prose in an older vault names as its sources. */
export function format1SentencesIn(session: SessionView): Sentence[] {
  return readSentences(recordOf(session), format1ProseSentences);
}

/** With its label, as a model is shown it. */
export function wholeText({ text, label }: Sentence): string {
  return label ? `${label}: ${text}` : text;
}

export const isRunningText = ({ kind }: Sentence): boolean => kind === "prose" || kind === "bullet";

/** Whether there is anything to write prose from. */
export function hasRecord(session: SessionView): boolean {
  return sentencesIn(session).some((sentence) => isRunningText(sentence) || sentence.kind === "aside");
}
