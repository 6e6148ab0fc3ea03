// How the parser's tokens become a page: its outline of headings, anchors, task boxes, callouts and line breaks.
import type MarkdownIt from "markdown-it";
import type { StateCore, Token } from "markdown-it";
import { TASK_BOX } from "../../markdown/blocks";
import { createParser } from "../../markdown/parser";
import { CONFIDED, REVEALED } from "../../markdown/secrets/cues";
import { calloutHeadOf } from "../../markdown/syntax/callouts";
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { isSecretKind } from "../../text/secret-words";
import { anchorOf } from "../addresses";
import { LAYOUTS } from "../blocks/blocks";
import type { Environment } from "./environment";
import { escapeHtml, remoteImage, sanitize, webLinkTag } from "./sanitize";

const environment = (state: { env: unknown }): Environment => state.env as Environment;
const BLOCK_ID = /(?:^|\s)\^([\w-]+)$/;

function anchor({ ids, level }: Environment, subpath: string): string | undefined {
  const id = anchorOf(subpath);
  if (level === undefined || ids.has(id)) return undefined;
  ids.add(id);
  return id;
}

function calloutTone(kind: string): string {
  if (kind === CONFIDED) return "callout confided";
  if (/warn|caution|attention|danger|error|fail|bug/.test(kind) || isSecretKind(kind)) return "callout grave";
  return /quote|cite|read|boxed/i.test(kind) ? "callout spoken" : "callout";
}

/** A callout is a box, or a `details` element if it folds. One without a title is called by its kind. */
function callouts(state: StateCore): void {
  const openTags: string[] = [];
  for (const [i, token] of state.tokens.entries()) {
    const head = calloutHeadOf(token);
    if (head) {
      const [opening, title, closing] = state.tokens.slice(i + 1, i + 4) as [Token, Token, Token];
      token.tag = head.fold ? "details" : "div";
      token.attrSet("class", calloutTone(head.kind));
      if (head.fold === "+") token.attrSet("open", "");
      opening.tag = closing.tag = head.fold ? "summary" : "p";
      opening.attrSet("class", "callout-title");
      closing.block = false;
      const { say } = environment(state);
      if (head.kind === CONFIDED) title.content = [say("For your eyes only"), title.content].filter(Boolean).join(": ");
      title.content ||= head.kind === REVEALED ? say("Revealed") : say(capitalize(head.kind.split("|")[0] || "note"));
    }
    if (token.type === "blockquote_open") openTags.push(token.tag);
    if (token.type === "blockquote_close") token.tag = openTags.pop() ?? token.tag;
  }
}

/** Drops a heading that repeats the title, or that has nothing left under it. */
function dropIdleHeadings(state: StateCore): void {
  const { titles, withLabels } = environment(state);
  const [first, title] = state.tokens;
  const repeats = (known: string): boolean =>
    known === title?.content || wordsOf(known) === wordsOf(withLabels(title?.content ?? ""));
  if (first?.tag === "h1" && titles.some(repeats)) state.tokens.splice(0, 3);
  const kept: Token[] = [];
  for (let i = state.tokens.length - 1; i >= 0; i--) {
    const [token, next] = [state.tokens[i] as Token, kept.at(-1)];
    const headsNothing = !next || (next.type === "heading_open" && next.tag <= token.tag);
    if (token.type === "heading_close" && (headsNothing || !state.tokens[i - 1]?.content)) i -= 2;
    else if (token.type !== "hr" || (next && next.type !== "hr" && next.type !== "heading_open")) kept.push(token);
  }
  state.tokens = kept.reverse();
}

/** Gives headings their anchors and an outline without gaps, and blocks their anchors and task boxes. */
function markBlocks(state: StateCore): void {
  const env = environment(state);
  const outline: string[] = [];
  for (const [i, inline] of state.tokens.entries()) {
    if (inline.type !== "inline" || state.inlineMode) continue;
    const [item, opening, closing] = [state.tokens[i - 2], state.tokens[i - 1] as Token, state.tokens[i + 1] as Token];
    const block = inline.content.includes("^") ? BLOCK_ID.exec(inline.content) : null;
    if (block) inline.content = inline.content.slice(0, block.index);
    let id = block ? anchor(env, `^${block[1]}`) : undefined;

    if (opening.type === "heading_open") {
      while ((outline.at(-1) ?? "") >= opening.tag) outline.pop();
      outline.push(opening.tag);
      opening.tag = closing.tag = env.level ? `h${Math.min(6, env.level + outline.length - 1)}` : "p";
      if (!env.level) opening.attrSet("class", "heading");
      id ??= anchor(env, env.withLabels(inline.content).replace(/^\^|#/g, " "));
    } else if (opening.type === "th_open" && inline.content === "") {
      opening.tag = closing.tag = "td";
    } else if (item?.type === "list_item_open" && TASK_BOX.test(inline.content)) {
      const state = inline.content[1] === " " ? "To do" : "Done";
      item.attrSet("class", state === "Done" ? "task done" : "task");
      item.meta = `<span class="box" role="img" aria-label="${escapeHtml(env.say(state))}"></span>`;
      inline.content = inline.content.slice(4);
    }
    if (id) (opening.hidden && item ? item : opening).attrSet("id", id);
  }
}

/** Obsidian keeps line breaks. One in the middle of a long sentence is only an editor's wrapping. */
function lineBreaks({ tokens }: StateCore): void {
  for (const { content, children } of tokens) {
    if (!children || !content.includes("\n")) continue;
    const lines = content.split("\n");
    for (const [i, token] of children.filter(({ type }) => /^(soft|hard)break$/.test(type)).entries()) {
      const isWrapped =
        /^.{60}/.test(lines[i] ?? "") && !/[.!?:"”*]$/.test(lines[i] ?? "") && !/^\W*\*\*/.test(lines[i + 1] ?? "");
      if (!isWrapped) token.type = "hardbreak";
    }
  }
}

export function createRenderer(): MarkdownIt {
  const md = createParser();
  md.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  for (const [name, rule] of Object.entries({ callouts, dropIdleHeadings, markBlocks }))
    md.core.ruler.before("inline", name, rule);
  md.core.ruler.push("line_breaks", lineBreaks);

  const { rules } = md.renderer;
  const render = (type: string, rule: (token: Token, env: Environment) => string): void => {
    rules[type] = (tokens, i, _, env: Environment) => rule(tokens[i] as Token, env);
  };
  for (const type of ["html_block", "html_inline"])
    render(type, ({ content }, env) => ((env.hasHtml = true), sanitize(content)));
  render("text", ({ content }) => escapeHtml(content));
  render("link_open", (token) => webLinkTag(token.attrGet("href") ?? ""));
  render("image", (token) => remoteImage(token.attrGet("src") ?? "", token.content.replace(/\|?\d+(x\d+)?$/, "")));
  render("list_item_open", (token) => `<li${md.renderer.renderAttrs(token)}>${(token.meta as string | null) ?? ""}`);
  render("table_open", () => '<div class="scroll" tabindex="0"><table>');
  render("table_close", () => "</table></div>");
  render("fence", ({ content }) => `<pre><code>${escapeHtml(content)}</code></pre>`);
  for (const layout of LAYOUTS) md.use(layout);
  return md;
}
