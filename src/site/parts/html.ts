// JSX as HTML. A site's components are plain functions without hooks or context, so this needs a fraction of the time
// of a general renderer.
import type { ComponentChildren, VNode } from "preact";
import { escapeHtml } from "../markdown/sanitize";

interface Props extends Record<string, unknown> {
  children?: ComponentChildren;
  dangerouslySetInnerHTML?: { __html: string };
}

const VOID = new Set(["br", "hr", "img", "input"]);

function attribute(name: string, value: unknown): string {
  if (value === true || value === "") return ` ${name}`;
  if (typeof value === "number") return ` ${name}="${value}"`;
  if (value === false && name === "draggable") return ' draggable="false"';
  return typeof value === "string" ? ` ${name}="${escapeHtml(value)}"` : "";
}

function element(tag: string, props: Props): string {
  let opening = `<${tag}`;
  for (const name in props) if (name !== "children") opening += attribute(name, props[name]);
  if (VOID.has(tag)) return `${opening}/>`;
  return `${opening}>${props.dangerouslySetInnerHTML?.__html ?? htmlOf(props.children)}</${tag}>`;
}

/** A text that was put together is kept as its pieces, which each page that holds it would have to gather again. */
export function inOnePiece(text: string): string {
  return [text.slice(0, 1), text.slice(1)].join("");
}

/** A part that has been written out once, to stand in many pages. */
export class Written {
  readonly html: string;

  constructor(node: VNode) {
    this.html = inOnePiece(htmlOf(node));
  }
}

/** Attributes keep the names that they are given. One that is true stands bare, and one that is false is left out. */
export function htmlOf(node: ComponentChildren): string {
  if (typeof node === "string") return escapeHtml(node);
  if (typeof node === "number") return String(node);
  if (typeof node !== "object" || node === null) return "";
  if (Array.isArray(node)) {
    let html = "";
    for (const child of node as ComponentChildren[]) html += htmlOf(child);
    return html;
  }
  if (node instanceof Written) return node.html;
  const { type, props } = node as VNode<Props>;
  return typeof type === "string" ? element(type, props) : htmlOf((type as (props: Props) => ComponentChildren)(props));
}
