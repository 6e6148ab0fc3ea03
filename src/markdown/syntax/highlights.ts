// `==highlighted==` text.
import type MarkdownIt from "markdown-it";
import type { StateCore, StateInline, Token } from "markdown-it";

/** Each `==` becomes a text token of its own, so that it still shows if it finds no partner. */
function highlightMark(state: StateInline, silent: boolean): boolean {
  if (silent || !state.src.startsWith("==", state.pos)) return false;
  const opens = /[^\s=]/.test(state.src.charAt(state.pos + 2));
  Object.assign(state.push("text_special", "", 0), { content: "==", markup: "==", info: opens ? "opens" : "closes" });
  state.pos += 2;
  return true;
}

function pairMarks({ tokens }: StateCore): void {
  for (const { children } of tokens) {
    let opening: Token | undefined;
    for (const token of children ?? []) {
      if (token.markup !== "==") continue;
      if (opening) {
        Object.assign(opening, { type: "mark_open", tag: "mark", nesting: 1 });
        Object.assign(token, { type: "mark_close", tag: "mark", nesting: -1 });
      }
      opening = !opening && token.info === "opens" ? token : undefined;
    }
  }
}

export function highlights(md: MarkdownIt): void {
  md.inline.ruler.push("highlight", highlightMark);
  md.core.ruler.after("inline", "highlights", pairMarks);
}
