// Questions that our block rules ask of markdown-it's state.
import type { StateBlock } from "markdown-it";

/** A line without its indentation and the marks of the quotes and list items around it. */
export function textOfLine({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice((bMarks[line] ?? 0) + (tShift[line] ?? 0), eMarks[line]);
}

export function isIndentedCode({ sCount, blkIndent }: StateBlock, line: number): boolean {
  return (sCount[line] ?? 0) - blkIndent >= 4;
}

/** Whether a line still belongs to the quote or list item that is being read. */
export function isInContainer(state: StateBlock, line: number): boolean {
  return state.isEmpty(line) || (state.sCount[line] ?? 0) >= state.blkIndent;
}
