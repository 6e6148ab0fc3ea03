// markdown-it finds a text's lines by looking at each character, which takes it longer than parsing their blocks does.
import type MarkdownIt from "markdown-it";
import type { Token } from "markdown-it";
import { lineEnd } from "../../text/strings";

/** Has the same tables of lines made by searching for each line's end. */
export function quickLines(md: MarkdownIt): void {
  md.block.State = class extends md.block.State {
    constructor(text: string, parser: MarkdownIt, env: unknown, tokens: Token[]) {
      super("", parser, env, tokens);
      this.src = text;
      for (let start = 0, line = 0; ; line++) {
        let first = start;
        let column = 0;
        for (; text[first] === " " || text[first] === "\t"; first++)
          column += text[first] === " " ? 1 : 4 - (column % 4);
        // An empty line closes the tables, and stands for any blanks after the last break.
        const isLast = first >= text.length;
        const end = lineEnd(text, first);
        this.bMarks[line] = isLast ? end : start;
        this.eMarks[line] = end;
        this.tShift[line] = isLast ? 0 : first - start;
        this.sCount[line] = isLast ? 0 : column;
        this.bsCount[line] = 0;
        this.lineMax = line;
        if (isLast) return;
        start = end + 1;
      }
    }
  };
}
