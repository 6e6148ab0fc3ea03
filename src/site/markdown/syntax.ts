// What Obsidian adds to Markdown, as rules for markdown-it.
import MarkdownIt, { type PluginSimple, type StateCore, type StateInline, type Token } from "markdown-it";
import footnotes from "markdown-it-footnote";
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { anchorOf } from "../addresses";
import { quickLines } from "./lines";
import { escapeHtml, remoteImage, sanitize, webLinkTag } from "./sanitize";

export interface Environment {
  say: (label: string) => string;
  /** A first heading that only repeats one of these is left out. */
  titles: string[];
  /** Text with each link as its label. */
  spell: (text: string) => string;
  /** The level of the highest heading. Without one, as in an embed, headings stay out of the page's outline. */
  level?: number;
  /** The anchors on the page so far. */
  ids: Set<string>;
  /** Keeps the footnotes of an embed apart from the page's. */
  docId?: string;
  hasHtml?: boolean;
}

const environment = (state: { env: unknown }): Environment => state.env as Environment;
const CALLOUT = /^\[!([^\]\n]*)\]([+-]?)[ \t]*(.*)\n?/;
const BLOCK_ID = /(?:^|\s)\^([\w-]+)$/;

function markup(state: StateCore, html: string): Token {
  return Object.assign(new state.Token("markup", "", 0), { content: html });
}

function anchor({ ids, level }: Environment, subpath: string): string | undefined {
  const id = anchorOf(subpath);
  if (level === undefined || ids.has(id)) return undefined;
  ids.add(id);
  return id;
}

function calloutTone(kind: string): string {
  if (/warn|caution|attention|danger|error|fail|bug|secret|gm|dm|keeper|spoiler/i.test(kind)) return "callout grave";
  return /quote|cite|read|boxed/i.test(kind) ? "callout spoken" : "callout";
}

function callouts(state: StateCore): void {
  if (!state.src.includes("[!")) return;
  const result: Token[] = [];
  const open: string[] = [];
  for (const [i, token] of state.tokens.entries()) {
    result.push(token);
    if (token.type === "blockquote_close") token.tag = open.pop() ?? token.tag;
    if (token.type !== "blockquote_open") continue;
    const [paragraph, inline, closing] = state.tokens.slice(i + 1, i + 4);
    const [line, kind = "", fold, title] = (inline?.type === "inline" && CALLOUT.exec(inline.content)) || [];
    if (line && paragraph && inline && closing) {
      token.tag = fold ? "details" : "div";
      token.attrSet("class", calloutTone(kind));
      if (fold === "+") token.attrSet("open", "");
      const name = title || environment(state).say(capitalize(kind.split("|")[0]?.toLowerCase() || "note"));
      const heading = Object.assign(new state.Token("inline", "", 0), { content: name, children: [] });
      const tag = fold ? "summary" : "p";
      result.push(markup(state, `<${tag} class="callout-title">`), heading, markup(state, `</${tag}>`));
      inline.content = inline.content.slice(line.length);
      paragraph.hidden = closing.hidden = inline.content === "";
    }
    open.push(token.tag);
  }
  state.tokens = result;
}

/** Drops a heading that repeats the title, or that has nothing left under it. */
function idleHeadings(state: StateCore): void {
  const { titles, spell } = environment(state);
  const [first, title] = state.tokens;
  const repeats = (known: string): boolean =>
    known === title?.content || wordsOf(known) === wordsOf(spell(title?.content ?? ""));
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
function blocks(state: StateCore): void {
  const env = environment(state);
  const outline: string[] = [];
  for (const [i, inline] of state.tokens.entries()) {
    if (inline.type !== "inline") continue;
    const [item, opening, closing] = [state.tokens[i - 2], state.tokens[i - 1] as Token, state.tokens[i + 1] as Token];
    const block = inline.content.includes("^") ? BLOCK_ID.exec(inline.content) : null;
    if (block) inline.content = inline.content.slice(0, block.index);
    let id = block ? anchor(env, `^${block[1]}`) : undefined;

    if (opening.type === "heading_open") {
      while ((outline.at(-1) ?? "") >= opening.tag) outline.pop();
      outline.push(opening.tag);
      opening.tag = closing.tag = env.level ? `h${Math.min(6, env.level + outline.length - 1)}` : "p";
      if (!env.level) opening.attrSet("class", "heading");
      id ??= anchor(env, env.spell(inline.content).replace(/^\^|#/g, " "));
    } else if (opening.type === "th_open" && inline.content === "") {
      opening.tag = closing.tag = "td";
    } else if (item?.type === "list_item_open" && /^\[[^\]]\]( |$)/.test(inline.content)) {
      const state = inline.content[1] === " " ? "To do" : "Done";
      item.attrSet("class", state === "Done" ? "task done" : "task");
      item.meta = `<span class="box" role="img" aria-label="${escapeHtml(env.say(state))}"></span>`;
      inline.content = inline.content.slice(4);
    }
    if (id) (opening.hidden && item ? item : opening).attrSet("id", id);
  }
}

/** The characters at which one of Markdown's inline rules may start. */
const INLINE_MARK = /[\n!&*:<=[\\^_`~]/;

/** As markdown-it's own rule, but text without a mark is not stepped through. */
function inlines({ tokens, md, env, Token }: StateCore): void {
  for (const { type, content, children } of tokens) {
    if (type !== "inline" || !children || content === "") continue;
    if (INLINE_MARK.test(content)) md.inline.parse(content, md, env, children);
    else children.push(Object.assign(new Token("text", "", 0), { content }));
  }
}

/** `==` becomes a token, and `highlights` pairs them. */
function highlightMark(state: StateInline, silent: boolean): boolean {
  if (silent || !state.src.startsWith("==", state.pos)) return false;
  const opens = /[^\s=]/.test(state.src.charAt(state.pos + 2));
  Object.assign(state.push("markup", "", 0), { content: "==", info: opens ? "opens" : "closes" });
  state.pos += 2;
  return true;
}

function highlights({ tokens, src }: StateCore): void {
  for (const { children } of src.includes("==") ? tokens : []) {
    let opening: Token | undefined;
    for (const token of children?.filter(({ type }) => type === "markup") ?? []) {
      if (opening) [opening.content, token.content] = ["<mark>", "</mark>"];
      opening = !opening && token.info === "opens" ? token : undefined;
    }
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

/** The Admonition plugin's blocks are callouts in a fence. */
function admonition(md: MarkdownIt, kind: string, content: string, env: Environment): string {
  const [options = ""] = /^((title|collapse|icon|color):.*\n)*/i.exec(content) ?? [];
  const title = /^title:(.*)/im.exec(options)?.[1] ?? "";
  const quoted = `[!${kind}] ${title}\n${content.slice(options.length)}`.replace(/^/gm, "> ");
  const inner = { ...env, footnotes: undefined, level: undefined, titles: [], docId: `${env.docId ?? ""}a` };
  const html = md.render(quoted, inner);
  env.hasHtml ||= inner.hasHtml;
  return html;
}

export function createMarkdown(): MarkdownIt {
  // The plugin's typings name markdown-it's CommonJS build.
  const md = new MarkdownIt({ html: true }).use(footnotes as unknown as PluginSimple).use(quickLines);
  md.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  // A view's text has plain line breaks already.
  md.core.ruler.disable("normalize");
  md.core.ruler.at("inline", inlines);
  for (const rule of [callouts, idleHeadings, blocks]) md.core.ruler.before("inline", rule.name, rule);
  for (const rule of [highlights, lineBreaks]) md.core.ruler.push(rule.name, rule);
  md.inline.ruler.push("highlight", highlightMark);

  const { rules } = md.renderer;
  const render = (type: string, rule: (token: Token, env: Environment) => string): void => {
    rules[type] = (tokens, i, _, env: Environment) => rule(tokens[i] as Token, env);
  };
  for (const type of ["html_block", "html_inline"])
    render(type, ({ content }, env) => ((env.hasHtml = true), sanitize(content)));
  render("text", ({ content }) => escapeHtml(content));
  render("markup", ({ content }) => content);
  render("link_open", (token) => webLinkTag(token.attrGet("href") ?? ""));
  render("image", (token) => remoteImage(token.attrGet("src") ?? "", token.content.replace(/\|?\d+(x\d+)?$/, "")));
  render("list_item_open", (token) => `<li${md.renderer.renderAttrs(token)}>${(token.meta as string | null) ?? ""}`);
  render("table_open", () => '<div class="scroll" tabindex="0"><table>');
  render("table_close", () => "</table></div>");
  render("fence", ({ info, content }, env) => {
    const kind = /^ad-([\w-]+)/i.exec(info.trim())?.[1];
    const isShallow = (env.docId?.length ?? 0) < 12;
    return kind && isShallow ? admonition(md, kind, content, env) : `<pre><code>${escapeHtml(content)}</code></pre>`;
  });
  return md;
}
