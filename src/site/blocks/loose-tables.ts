// Obsidian draws a table whose first row has too few cells, and infobox templates rely on it for a table with no head.
import type MarkdownIt from "markdown-it";
import type { StateCore } from "markdown-it";
import { tableCells } from "../../markdown/writing";

const HEAD_AND_RULE = /^([ \t>]*)(?![ \t>])(?=.*\|)(.*)(?=\n[ \t>]*(\|? *:?-+:? *(?:\| *:?-+:? *)+\|?) *$)/gm;

function fillHeads(state: StateCore): void {
  if (state.inlineMode || !/-[: ]*\|/.test(state.src)) return;
  state.src = state.src.replace(HEAD_AND_RULE, (whole, margin: string, head: string, rule: string) => {
    const row = `| ${head.trim().replace(/^\||\|$/g, "")} |`;
    const missing = tableCells(rule).length - tableCells(row).length;
    return missing > 0 ? margin + row + " |".repeat(missing) : whole;
  });
}

export function looseTables(md: MarkdownIt): void {
  md.core.ruler.before("block", "loose_tables", fillHeads);
}
