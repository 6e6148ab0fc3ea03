// Secret blocks in the syntax of other site makers: `::: hidden … :::`, MkDocs' `!!! secret` with indented text below,
// and Logseq's `#+BEGIN_SECRET … #+END_SECRET`.
import { isSecretKind } from "../../text/secret-words";
import { isWithin, type Span } from "../../text/spans";
import { hasSecretTitle } from "./labels";
import { lineFrom, type Line, type Source } from "./lines";

const OPENING = /^(?::{3,}(?!:)\s*|#\+BEGIN_)(\{[^}]*\}|[^\s:[{]+)(.*)/i;
const CLOSING = /^(:{3,}|#\+END_\S+)$/i;
const INDENTED_OPENING = /^(?:!!!|\?\?\?\+?) +(\S+)(.*)/;

function isSecretBlock(source: Source, [, kind = "", title = ""]: RegExpExecArray): boolean {
  return isSecretKind(kind) || /^(comment|hide)$/i.test(kind) || hasSecretTitle(source, title);
}

/** The text of such a block is indented. If the GM forgot that, it is the lines directly below. */
function indentedEnd({ text }: Source, opening: Line): number {
  let { end } = opening;
  let afterBlank = false;
  for (let line = lineFrom(text, end); line.start < text.length; line = lineFrom(text, line.end)) {
    const isIndented = /^[\s>]*/.exec(line.prefix)?.[0].length !== opening.prefix.length && line.prefix !== "";
    if (line.rest !== "" && afterBlank && !isIndented) break;
    afterBlank = line.rest === "";
    if (!afterBlank) end = line.end;
  }
  return end;
}

/** A block that is never closed runs to the note's end. */
export function secretContainers(source: Source): Span[] {
  const { text, blocks } = source;
  if (!/:::|#\+BEGIN_|!!! |\?\?\?\+? /i.test(text)) return [];
  const spans: Span[] = [];
  const open: Span[] = [];
  for (let line = lineFrom(text, blocks.start); line.start < text.length; line = lineFrom(text, line.end)) {
    if (isWithin(blocks.code, line.start) || isWithin(blocks.comments, line.start)) continue;
    const [opening, indented] = [OPENING.exec(line.rest), INDENTED_OPENING.exec(line.rest)];
    if (CLOSING.test(line.rest)) {
      const closed = open.pop();
      if (closed) closed.end = line.end;
    } else if (opening) {
      const span = { start: line.start, end: text.length };
      open.push(span);
      if (isSecretBlock(source, opening)) spans.push(span);
    } else if (indented && isSecretBlock(source, indented)) {
      spans.push({ start: line.start, end: indentedEnd(source, line) });
    }
  }
  return spans;
}
