// Formulas between dollar signs, as MathML.
import type MarkdownIt from "markdown-it";
import type { StateInline, Token } from "markdown-it";
import temml from "temml";

/** As in Obsidian, no space stands just inside a single sign and no digit follows the last, so prices stay text. */
const FORMULA = /\$\$([^$]+)\$\$|\$(?!\s)((?:[^$\\\n]|\\.)+?)\$(?!\d)/y;
/** A link, which cannot be part of a formula. */
const LINK_MARK = /[\x80\x82]|\[\[/;

/** Undefined if it is no formula that can be read. */
function toMathMl(tex: string, displayMode: boolean): string | undefined {
  if (LINK_MARK.test(tex)) return undefined;
  try {
    return temml.renderToString(tex, { displayMode, throwOnError: true, maxSize: [20, 300] });
  } catch {
    return undefined;
  }
}

/** Its MathML is empty if it is plainly meant as a formula but cannot be read. */
function formulaAt(text: string, start: number): { end: number; mathMl: string } | undefined {
  FORMULA.lastIndex = start;
  const [whole, display, inline] = FORMULA.exec(text) ?? [];
  const end = start + (whole?.length ?? 0);
  // "5$, or 6$" and "$$ for a room, $$$ for a suite" are prices too.
  if (!whole || /[\d$\\]/.test(text.charAt(start - 1)) || text[end] === "$" || inline?.endsWith(" ")) return undefined;
  const tex = display ?? inline ?? "";
  const mathMl = toMathMl(tex, display !== undefined);
  return mathMl || /\\[a-z]/i.test(tex) ? { end, mathMl: mathMl ?? "" } : undefined;
}

function formula(state: StateInline, silent: boolean): boolean {
  const found = state.src[state.pos] === "$" ? formulaAt(state.src, state.pos) : undefined;
  if (!found || found.end > state.posMax) return false;
  if (!silent) state.push("formula", "", 0).content = found.mathMl;
  state.pos = found.end;
  return true;
}

/** A formula that can be read along one line keeps its signs. Any other would give a wrong figure, and goes. */
export function formulasAsText(markdown: string): string {
  let [text, from] = ["", 0];
  for (let at = markdown.indexOf("$"); at !== -1; at = markdown.indexOf("$", Math.max(at + 1, from))) {
    const found = formulaAt(markdown, at);
    if (!found) continue;
    const isFlat = !/<m(frac|su[bp]|sqrt|root|table|over|under)/.test(found.mathMl);
    text += markdown.slice(from, at) + (isFlat ? found.mathMl.replace(/<[^>]*>/g, "") : "…");
    from = found.end;
  }
  return text + markdown.slice(from);
}

/** The MathML of a `$$` block, if it can be read, and any text after its closing signs. */
function readBlock({ content }: Token): { mathMl?: string; rest: string } {
  const [, tex = "", rest = ""] = /\$\$([^]*?)\$\$([^]*)/.exec(content) ?? [];
  return { mathMl: toMathMl(tex, true), rest: rest.trim() };
}

/** Whether a text holds a formula that is left out, since it cannot be read. */
export function hasUnreadableFormula(md: MarkdownIt, markdown: string): boolean {
  const tokens = markdown.includes("$") ? md.parse(markdown, {}) : [];
  return tokens.some((token) =>
    token.type === "math_block"
      ? !readBlock(token).mathMl
      : token.children?.some(({ type, content }) => type === "formula" && !content),
  );
}

export function maths(md: MarkdownIt): void {
  md.inline.ruler.before("escape", "formula", formula);
  md.renderer.rules.formula = (tokens, i) => tokens[i]?.content ?? "";
  md.renderer.rules.math_block = (tokens, i) => {
    const { mathMl, rest } = readBlock(tokens[i] as Token);
    return (
      (mathMl ? `<div class="scroll" tabindex="0">${mathMl}</div>` : "") +
      (rest && `<p>${md.utils.escapeHtml(rest)}</p>`)
    );
  };
}
