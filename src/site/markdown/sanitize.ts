// Raw HTML in a note. No tag is passed through: an allowed one is written anew, and any other is dropped.
import { isWebAddress } from "../../audience/open-text";
import { holdsAny } from "../../text/strings";

const ALLOWED =
  /^(a|abbr|b|blockquote|br|caption|center|cite|code|dd|del|details|div|dl|dt|em|figcaption|figure|hr|i|img|ins|kbd|li|mark|ol|p|pre|q|s|small|span|strong|sub|summary|sup|table|tbody|td|tfoot|th|thead|tr|u|ul)$/;
const VOID = /^(br|hr|img)$/;
const MARKUP = /<(\/?)([a-z][\w-]*)((?:"[^"<]*"|'[^'<]*'|[^<>])*)>|<[!?][^<>]*>|[<>]/gi;
const SPECIAL = /[&<>"]/;
const SPECIALS = [...'&<>"'];
const MOST_NESTED = 60;

export function escapeHtml(text: string): string {
  if (!(text.length > 40 ? holdsAny(text, SPECIALS) : SPECIAL.test(text))) return text;
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

function attribute(attributes: string, name: string): string {
  const [, ...values] = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|(\\S+))`, "i").exec(attributes) ?? [];
  return values.join("").replaceAll("&amp;", "&");
}

export function remoteImage(url: string, alt: string): string {
  if (!isWebAddress(url)) return "";
  return `<img src="${escapeHtml(url)}" alt="${escapeHtml(alt)}" loading="lazy" referrerpolicy="no-referrer">`;
}

export function webLinkTag(url: string): string {
  return isWebAddress(url) ? `<a href="${escapeHtml(url)}" rel="noreferrer">` : "<a>";
}

function openingTag(name: string, attributes: string): string {
  if (name === "img") return remoteImage(attribute(attributes, "src"), "");
  if (name === "a") return webLinkTag(attribute(attributes, "href"));
  const numeric = ["colspan", "rowspan", "start"].filter((key) => /^\d{1,4}$/.test(attribute(attributes, key)));
  return `<${name}${numeric.map((key) => ` ${key}="${attribute(attributes, key)}"`).join("")}>`;
}

export function sanitize(html: string): string {
  return html.replace(MARKUP, (whole, closing: string, given: string | undefined, attributes: string) => {
    if (whole.length === 1) return escapeHtml(whole);
    const name = given?.toLowerCase() ?? "";
    // The page has its own outline of headings.
    if (/^h[1-6]$/.test(name)) return closing ? "</p>" : '<p class="heading">';
    if (!ALLOWED.test(name)) return "";
    return closing ? `</${name}>` : openingTag(name, attributes);
  });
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
