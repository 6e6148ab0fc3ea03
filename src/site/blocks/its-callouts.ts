// The ITS theme and the Modular CSS Layout snippet use callouts for layout: `[!infobox|left]`, `[!column|flex 3]`.
import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { calloutHeadOf, type CalloutHead } from "../../markdown/syntax/callouts";

/** The classes of the kinds that only arrange what they hold, and so are never called by their kind. */
const LAYOUTS = new Map([
  ["infobox", "callout infobox"],
  ["column", "columns"],
  ["columns", "columns"],
  ["multi-column", "columns"],
  ["gallery", "columns"],
  ["grid", "columns"],
  ["cards", "columns"],
  ["caption", "captioned"],
  ["captions", "captioned"],
  ["blank", "bare"],
  ["blank-container", "bare"],
  ["statblock", "callout"],
  ["recite", "callout spoken"],
]);

/** Its opening and closing, and the three of its title. */
const TOKENS_OF_EMPTY_CALLOUT = 5;

function closingOf(tokens: Token[], opening: number): number {
  const { level } = tokens[opening] as Token;
  let at = opening + 1;
  while (at < tokens.length && !(tokens[at]?.nesting === -1 && tokens[at]?.level === level)) at++;
  return at;
}

/** A callout that has a title and nothing else, and a row that has no value, say nothing. */
function emptyPartsIn(tokens: Token[], opening: number): Token[] {
  const inside = tokens.slice(opening + 1, closingOf(tokens, opening));
  return inside.flatMap((token, i) => {
    if (token.type !== "tr_open" && !calloutHeadOf(token)) return [];
    const part = inside.slice(i, closingOf(inside, i) + 1);
    const texts = part.filter(({ type }) => type === "inline");
    if (token.type !== "tr_open") return part.length === TOKENS_OF_EMPTY_CALLOUT ? part : [];
    const values = inside[i - 1]?.type === "thead_open" ? texts : texts.slice(1);
    return values.length > 0 && values.every(({ content }) => content === "") ? part : [];
  });
}

function hasTitle({ title, fold }: CalloutHead, kind: string, options: string[]): boolean {
  if (fold) return true;
  if (options.some((option) => /^(no-?t(itle)?|nt)$/.test(option))) return false;
  return title !== "" || !(LAYOUTS.has(kind) || kind.startsWith("embed-"));
}

function arrange(state: StateCore): void {
  const dropped = new Set<Token>();
  for (const [i, token] of state.tokens.entries()) {
    const head = calloutHeadOf(token);
    if (!head) continue;
    const [kind = "", ...options] = head.kind.split(/[|\s]+/);
    const layout = LAYOUTS.get(kind);
    const side = options.find((option) => option === "left" || option === "right");
    token.attrSet("class", [layout ?? token.attrGet("class"), side].filter(Boolean).join(" "));
    if (!hasTitle(head, kind, options)) for (const part of state.tokens.slice(i + 1, i + 4)) dropped.add(part);
    if (kind === "infobox" || layout === "columns") for (const part of emptyPartsIn(state.tokens, i)) dropped.add(part);
  }
  if (dropped.size > 0) state.tokens = state.tokens.filter((token) => !dropped.has(token));
}

export function itsCallouts(md: MarkdownIt): void {
  md.core.ruler.after("callouts", "its_callouts", arrange);
}
