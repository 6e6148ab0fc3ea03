// Raw HTML in a note. No tag is passed through: an allowed one is written anew, and any other is dropped.
import { Tokenizer } from "htmlparser2";
import { isWebAddress } from "../../audience/open-text";

const ALLOWED =
  /^(a|abbr|b|blockquote|br|caption|center|cite|code|dd|del|details|div|dl|dt|em|figcaption|figure|hr|i|img|ins|kbd|li|mark|ol|p|pre|q|s|small|span|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|tr|u|ul)$/;
const VOID = /^(br|hr|img)$/;
/** A note's own HTML headings become paragraphs, because the page has an outline of its own. */
const HEADING = /^h[1-6]$/;
const MOST_NESTED = 60;

export function escapeHtml(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

export function remoteImage(url: string, alt: string): string {
  if (!isWebAddress(url)) return "";
  return `<img src="${escapeHtml(url)}" alt="${escapeHtml(alt)}" loading="lazy" referrerpolicy="no-referrer">`;
}

export function webLinkTag(url: string): string {
  return isWebAddress(url) ? `<a href="${escapeHtml(url)}" rel="noreferrer">` : "<a>";
}

function openingTag(name: string, attributes: ReadonlyMap<string, string>): string {
  if (HEADING.test(name)) return '<p class="heading">';
  if (!ALLOWED.test(name)) return "";
  const url = (key: string): string => attributes.get(key)?.replaceAll("&amp;", "&") ?? "";
  if (name === "img") return remoteImage(url("src"), "");
  if (name === "a") return webLinkTag(url("href"));
  const numeric = ["colspan", "rowspan", "start"].filter((key) => /^\d{1,4}$/.test(attributes.get(key) ?? ""));
  return `<${name}${numeric.map((key) => ` ${key}="${attributes.get(key)}"`).join("")}>`;
}

function closingTag(name: string): string {
  if (HEADING.test(name)) return "</p>";
  return ALLOWED.test(name) ? `</${name}>` : "";
}

const ignore = (): void => undefined;

/**
 * Markdown hands over HTML in pieces, and a tag may close in another piece than it opened in. So this uses the
 * tokenizer of htmlparser2 and not its parser, which would pair up the tags within each piece.
 */
export function sanitize(html: string): string {
  const pieces: string[] = [];
  const attributes = new Map<string, string>();
  let [tag, key, value] = ["", "", ""];
  const nameAt = (start: number, end: number): string => html.slice(start, end).toLowerCase();
  const endOpeningTag = (): void => {
    pieces.push(openingTag(tag, attributes));
    attributes.clear();
  };
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    {
      ontext: (start, end) => pieces.push(html.slice(start, end).replaceAll("<", "&lt;").replaceAll(">", "&gt;")),
      onopentagname: (start, end) => (tag = nameAt(start, end)),
      onattribname: (start, end) => ([key, value] = [nameAt(start, end), ""]),
      onattribdata: (start, end) => (value += html.slice(start, end)),
      onattribend: () => attributes.has(key) || attributes.set(key, value),
      onopentagend: endOpeningTag,
      onselfclosingtag: endOpeningTag,
      onclosetag: (start, end) => pieces.push(closingTag(nameAt(start, end))),
      onattribentity: ignore,
      ontextentity: ignore,
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
  return pieces.join("");
}

/** Closes what a note left open and drops what it closes in vain, so that it cannot break the page around it. */
export function balance(html: string): string {
  const open: string[] = [];
  const closeFrom = (index: number): string =>
    open
      .splice(index)
      .reverse()
      .map((name) => `</${name}>`)
      .join("");
  const balanced = html.replace(/<(\/?)([a-z\d]+)[^<>]*>/g, (tag, closing: string, name: string) => {
    if (closing) return open.includes(name) ? closeFrom(open.lastIndexOf(name)) : "";
    if (VOID.test(name)) return tag;
    return open.length < MOST_NESTED ? (open.push(name), tag) : "";
  });
  return balanced + closeFrom(0);
}
