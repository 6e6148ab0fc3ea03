// A comment may open in the middle of one block and close many blocks later. Nothing between is a heading or a fence.
import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";

export interface CommentEnvironment {
  /** If the line begins inside a comment, the number of the first line after that comment. */
  lineAfterComment?: (line: number) => number | undefined;
}

function restOfComment(state: StateBlock, line: number): boolean {
  const after = (state.env as CommentEnvironment).lineAfterComment?.(line);
  if (after === undefined) return false;
  state.line = Math.min(after, state.bMarks.length - 1);
  state.push("comment", "", 0).map = [line, state.line];
  return true;
}

export function comments(md: MarkdownIt): void {
  md.block.ruler.before("table", "comment", restOfComment);
}
