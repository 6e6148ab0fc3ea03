import { isRecord } from "../basics/collections";
import { spanAt, type Span } from "../text/spans";
import { withoutExportId } from "../text/strings";

export interface LinkParts {
  /** As written, without `#subpath`. Empty for a link within the same note. */
  target: string;
  /** A heading, or `^block`. */
  subpath?: string;
  label?: string;
  embed: boolean;
  style: "wiki" | "markdown";
}

export interface Link extends LinkParts, Span {}

/** A link that is the whole value of a property, or of an item in it. */
export interface PropertyLink extends LinkParts {
  field: string;
}

const LINK =
  /\[(?:\[((?:[^[\]\n]|\](?!\])){1,600})\]\]|([^[\]\n]{0,600})\]\((<[^>\n]{1,600}>|(?:[^()\n]|\([^()\n]{0,100}\)){1,600})\))/g;

export function isExternal(target: string): boolean {
  return /^([a-z][a-z\d+.-]*:(?!\s)|\/\/)/i.test(target);
}

export function percentDecode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** `start` is that of the `!`, if there is one. */
function toLink(match: RegExpExecArray, start: number): Link | undefined {
  const { 0: whole, 1: wiki, 2: label, 3: url = "", index } = match;
  const link: Link = { start, end: index + whole.length, embed: start < index, style: "wiki", target: "" };
  let written: string;
  if (wiki === undefined) {
    written = url
      .trim()
      .replace(/\s+["'].*["']$/, "")
      .replace(/^<|>$/g, "");
    if (isExternal(written)) return undefined;
    written = percentDecode(written);
    link.style = "markdown";
    link.label = label;
  } else {
    const pipe = wiki.indexOf("|");
    // In a table the pipe is written `\|`.
    written = pipe === -1 ? wiki : wiki.slice(0, pipe).replace(/\\$/, "");
    if (pipe !== -1) link.label = wiki.slice(pipe + 1).trim();
  }
  const hash = written.indexOf("#");
  link.target = (hash === -1 ? written : written.slice(0, hash)).trim();
  if (hash !== -1) link.subpath = written.slice(hash + 1).trim();
  return link;
}

/** Links to the vault's own files, in order, outside the sorted spans `skip`. */
export function findLinks(text: string, from = 0, skip: readonly Span[] = []): Link[] {
  const links: Link[] = [];
  LINK.lastIndex = from;
  for (let match = LINK.exec(text); match; match = LINK.exec(text)) {
    const start = match.index > from && text[match.index - 1] === "!" ? match.index - 1 : match.index;
    const link = text[start - 1] === "\\" || spanAt(skip, start) ? undefined : toLink(match, start);
    if (link) links.push(link);
  }
  return links;
}

/** Unquoted `[[Bob]]` is a nested list to YAML. This gives back the text that the GM meant. */
export function restoreLink(value: unknown): unknown {
  const inner: unknown = Array.isArray(value) && value.length === 1 ? value[0] : undefined;
  const isLink = Array.isArray(inner) && inner.length > 0 && inner.every((part) => typeof part !== "object");
  return isLink ? `[[${inner.join(", ")}]]` : value;
}

/** The link that a value consists of, if it is one. */
export function asLink(value: unknown): LinkParts | undefined {
  const text = restoreLink(value);
  if (typeof text !== "string" || !text.includes("[")) return undefined;
  const link = findLinks(text.trim())[0];
  return link?.start === 0 && link.end === text.trim().length ? link : undefined;
}

function addLinksIn(value: unknown, field: string, links: PropertyLink[]): void {
  const link = asLink(value);
  if (link) links.push(Object.assign(link, { field }));
  else if (Array.isArray(value)) for (const inner of value) addLinksIn(inner, field, links);
  else if (isRecord(value)) for (const key in value) addLinksIn(value[key], field, links);
}

export function findPropertyLinks(data: Record<string, unknown>): PropertyLink[] {
  const links: PropertyLink[] = [];
  for (const field in data) addLinksIn(data[field], field, links);
  return links;
}

/** What a reader sees of a link. */
export function displayOf(link: LinkParts): string {
  const name = (link.target.split("/").pop() ?? "").replace(/\.md$/i, "");
  return link.label || withoutExportId(name) || (link.subpath ?? "");
}

/** The text with each link as what a reader sees of it, or as `replace` gives it. */
export function replaceLinks(text: string, replace: (link: Link) => string = displayOf): string {
  let replaced = "";
  let from = 0;
  for (const link of findLinks(text)) {
    replaced += text.slice(from, link.start) + replace(link);
    from = link.end;
  }
  return replaced + text.slice(from);
}

export function wikiLink(target: string, label?: string): string {
  const shown = label
    ?.replace(/[[\]|\r\n]/g, " ")
    .replace(/%(?=%)|<(?=!--)/g, "$& ")
    .trim();
  return shown && shown !== target ? `[[${target}|${shown}]]` : `[[${target}]]`;
}
