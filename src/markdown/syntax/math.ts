// A formula between two `$$`, on lines of its own.
import type MarkdownIt from "markdown-it";
import type { StateBlock } from "markdown-it";
import { isInContainer, isIndentedCode, textOfLine } from "./state";

/** "$$ for a room" is a price. */
const OPENING = /^\$\$\s*(\\[^$]*)?$/;

function mathBlock(state: StateBlock, startLine: number, endLine: number, silent: boolean): boolean {
  if (!OPENING.test(textOfLine(state, startLine)) || isIndentedCode(state, startLine)) return false;
  for (let line = startLine + 1; line < endLine && isInContainer(state, line); line++) {
    if (!textOfLine(state, line).includes("$$")) continue;
    if (silent) return true;
    const content = state.getLines(startLine, line + 1, state.blkIndent, false);
    Object.assign(state.push("math_block", "", 0), { content, map: [startLine, line + 1] });
    state.line = line + 1;
    return true;
  }
  return false;
}

export function math(md: MarkdownIt): void {
  md.block.ruler.before("table", "math_block", mathBlock, { alt: ["paragraph"] });
}
