// Secrets in HTML: elements that a browser does not show, or whose name, class or summary says that they are secret.
import { addTo } from "../../basics/collections";
import { isSecretKind, isSecretLabel, isGmName } from "../../text/secret-words";
import { spanAt, type Span } from "../../text/spans";
import type { SectionEnd, Source } from "./lines";

interface Element extends Span {
  name: string;
  attributes: string;
  /** Where its opening tag ends. */
  contentStart: number;
  /** Its opening tag stands between backticks, which may be strays. It counts only if it is hidden and closed. */
  inCode: boolean;
}

const TAG = /<(\/?)([a-z][\w-]*)((?:\s(?:"[^"<]*"|'[^'<]*'|[^<>])*?)?)(\/?)>/gi;
const NEVER_SHOWN = /^(script|style|template|noscript|textarea|iframe|object|svg)$/;
const VOID = /^(img|br|hr|input|source|embed|meta|link|wbr)$/;
/** Any other tag that is left open, such as `<p>` or `<name>`, is taken to hold nothing. */
const CONTAINER = /^(div|details|section|aside|article|table|blockquote|pre|center|figure)$/;
const INVISIBLE = /display\s*:\s*none|visibility\s*:\s*hidden|(opacity|font-size)\s*:\s*0(?![.\d]*[1-9])/i;
const CLASSES = /\b(?:class|id|data-callout)\s*=\s*("[^"]*"|'[^']*'|\S+)/gi;

/** A frame that holds no text may be a video's player, which the site turns into a link. */
function isHidden({ name, attributes, contentStart }: Element, text: string): boolean {
  return (
    (NEVER_SHOWN.test(name) && !(name === "iframe" && text.startsWith("</iframe>", contentStart))) ||
    isSecretLabel(name) ||
    isGmName(name) ||
    INVISIBLE.test(attributes) ||
    /\shidden\b/i.test(attributes.replace(/"[^"]*"|'[^']*'/g, "")) ||
    [...attributes.matchAll(CLASSES)].some(([, value = ""]) => isSecretKind(value))
  );
}

/** In the order of their opening tags. A container or a hidden element that never closes runs to the note's end. */
export function elementsIn({ text, blocks }: Source): Element[] {
  const elements: Element[] = [];
  const open = new Map<string, Element[]>();
  for (const { 0: tag, 1: closing, 2: given = "", 3: attributes = "", 4: slash, index } of text.matchAll(TAG)) {
    const code = spanAt(blocks.code, index);
    const inCode = code !== undefined;
    const isFenced = inCode && code === spanAt(blocks.fences, index);
    if (index < blocks.start || isFenced || spanAt(blocks.comments, index)) continue;
    const [name, end] = [given.toLowerCase(), index + tag.length];
    if (closing) {
      const element = open.get(name)?.at(-1);
      if (!element || (inCode && !element.inCode)) continue;
      element.end = end;
      open.get(name)?.pop();
      continue;
    }
    const element = { start: index, end: inCode ? index : end, contentStart: end, name, attributes, inCode };
    if (inCode && !isHidden(element, text)) continue;
    elements.push(element);
    if (VOID.test(name) || (slash && name === "svg")) continue;
    if (!inCode && (CONTAINER.test(name) || isHidden(element, text))) element.end = text.length;
    addTo(open, name, element);
  }
  return elements.filter(({ start, end }) => end > start);
}

export function htmlSecrets(source: Source, sectionEnd: SectionEnd): Span[] {
  return elementsIn(source).flatMap((element): Span | [] => {
    const { name, start, contentStart } = element;
    const isTitled = (pattern: RegExp): boolean =>
      source.isSecretHeading(pattern.exec(source.text.slice(contentStart, contentStart + 300))?.[1] ?? "");
    if (isHidden(element, source.text) || (name === "details" && isTitled(/^[\s>]*<summary[^>]*>([^]*?)<\/summary/i)))
      return element;
    const isSecretHeading = /^h[1-6]$/.test(name) && isTitled(/^([^]*?)<\/h\d/i);
    return isSecretHeading ? { start, end: sectionEnd(start, Number(name[1])) } : [];
  });
}
