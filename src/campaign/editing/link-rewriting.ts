// Points the links of one note somewhere else, and changes no other byte of it.
import { isRecord, memo } from "../../basics/collections";
import { parseBlocks } from "../../markdown/blocks";
import { displayOf, findLinks, restoreLink, type Link } from "../../markdown/links";
import { spanAt, type Span } from "../../text/spans";
import type { Draft } from "../../vault/draft";
import { readFrontmatter } from "../../vault/frontmatter";
import { ID_FIELD } from "../../vault/ledger";
import { Note } from "../../vault/note";
import { sameValue } from "../../vault/properties";
import { applySplices, type Splice } from "../../vault/splices";
import { noteRespelling } from "./draft-ledger";

/** The target that a link should have, or undefined to leave it. */
export type Retarget = (link: Link) => string | undefined;

/** A link, or with `bare` only the address of one. */
type Address = Link & { bare?: boolean };

/** What comes before an address that is no link by itself: in a definition, around an image, and in HTML. */
const BARE_ADDRESSES = [
  /^( {0,3}\[[^\]^\n]+\]:[ \t]*)(<[^>\n]+>|\S+)/gm,
  /(\)\]\()(<[^>\n]+>|(?:[^()\s]|\([^()\s]*\))+)/g,
  /(<(?:a|img|audio|video|source)\b[^<>]{0,300}?\s(?:src|href)=["'])([^"'<>\n]+)/gi,
];

const asMarkdownLink = (address: string): string => `[](${address})`;

/** Everything in a body that leads to a file, in order and outside code. */
export function addressesIn(note: Note): Address[] {
  const { text, bodyStart, links } = note;
  if (!/\]:|\)\]\(|src=|href=/i.test(text)) return links;
  const bare = BARE_ADDRESSES.flatMap((pattern) =>
    [...text.matchAll(pattern)].flatMap(({ 1: lead = "", 2: address = "", index }): Address[] => {
      const [start, end] = [index + lead.length, index + lead.length + address.length];
      const [link] = findLinks(asMarkdownLink(address));
      const isTaken = start < bodyStart || spanAt(note.code, start) || spanAt(links, start) || /[[\]]/.test(address);
      return link && !isTaken ? [{ ...link, start, end, bare: true }] : [];
    }),
  );
  return [...links, ...bare].sort((a, b) => a.start - b.start);
}

export function encodeTarget(target: string): string {
  return target.replace(/[ %()<>]/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
}

function respellMarkdown(written: string, target: string): string {
  const at = written.indexOf("](") + 2;
  const address = written.slice(at, -1);
  const end = address.search(/#|>|\s+["'].*["']\s*$|$/);
  const spelled = address.trimStart().startsWith("<") ? `<${target.replaceAll("%", "%25")}` : encodeTarget(target);
  return `${written.slice(0, at)}${spelled}${address.slice(end)})`;
}

/** The reader sees the same words as before: the prose is the GM's, and the new name may be a secret. */
function respellWiki(written: string, link: Link, target: string, isInTable: (link: Link) => boolean): string {
  const rest = written.slice(written.search(/#|\\?\||\]\]$/), -2);
  const keepsName = displayOf({ ...link, target }) === displayOf(link);
  const gainsPath = target.includes("/") && !link.target.includes("/");
  const needsLabel = !link.embed && link.label === undefined && (gainsPath || !keepsName);
  const label = needsLabel ? `${isInTable(link) ? "\\|" : "|"}${displayOf(link)}` : "";
  return `${link.embed ? "!" : ""}[[${target}${rest}${label}]]`;
}

function rewritesOf(text: string, links: readonly Address[], retarget: Retarget): Splice[] {
  let tables: Span[] | undefined;
  const isInTable = ({ start }: Link): boolean =>
    spanAt((tables ??= parseBlocks(text, readFrontmatter(text).bodyStart).tables), start) !== undefined;
  const rewrites: Splice[] = [];
  for (const link of links) {
    const target = retarget(link);
    if (target === undefined || target === link.target) continue;
    const { start, end, style } = link;
    const written = text.slice(start, end);
    const add = (respelled: string): number => rewrites.push({ start, end, text: respelled });
    if (link.bare) add(respellMarkdown(asMarkdownLink(written), target).slice("[](".length, -1));
    else if (style === "markdown") add(respellMarkdown(written, target));
    else add(respellWiki(written, link, target, isInTable));
  }
  return rewrites;
}

/** Rewrites the links in a piece of Markdown that has no properties. */
export function retargetText(text: string, retarget: Retarget): string {
  const links = addressesIn(new Note("", `\n${text}`));
  return applySplices(`\n${text}`, rewritesOf(`\n${text}`, links, retarget)).slice(1);
}

function retargetValue(value: unknown, retarget: Retarget): unknown {
  const restored = restoreLink(value);
  // A picture's path, as in `portrait: ../img/maud.png`.
  if (typeof restored === "string" && /^\.\.?\//.test(restored))
    return retarget({ target: restored, style: "wiki", embed: true, start: 0, end: 0 }) ?? restored;
  if (typeof restored === "string") return applySplices(restored, rewritesOf(restored, findLinks(restored), retarget));
  if (Array.isArray(restored)) return restored.map((item) => retargetValue(item, retarget));
  if (!isRecord(restored)) return restored;
  return Object.fromEntries(Object.entries(restored).map(([key, item]) => [key, retargetValue(item, retarget)]));
}

const keep: Retarget = () => undefined;

/** The links in a note's properties as they are written, those inside longer values included. */
export function linksInProperties(note: Note): Link[] {
  return findLinks(note.text.slice(0, note.bodyStart));
}

function retargetProperties(draft: Draft, note: Note, retarget: Retarget): void {
  const rewrites = rewritesOf(note.text.slice(0, note.bodyStart), linksInProperties(note), retarget);
  const wanted = Object.entries(note.data).map(([key, value]) => [key, retargetValue(value, retarget)] as const);
  const holds = (data: Note["data"], [key, value]: (typeof wanted)[number]): boolean =>
    sameValue(retargetValue(data[key], keep), value);
  const spliced = readFrontmatter(applySplices(note.text, rewrites));
  if (note.problem || (!spliced.problem && wanted.every((entry) => holds(spliced.data, entry)))) {
    draft.splice(note.path, rewrites);
  } else {
    // The new name needs other quotes than the old one had.
    draft.setProperties(note.path, Object.fromEntries(wanted.filter((entry) => !holds(note.data, entry))));
  }
}

/** The links in the body of each note as a draft last left it, so that an index is not read again for every move. */
const knownLinks = memo<Draft, Map<string, { text: string; links: Address[] }>>(() => new Map());

/** Brings links up to date with their rewrites, in place. */
function followRewrites(links: Address[], rewrites: readonly Splice[]): void {
  let [shift, done] = [0, 0];
  for (const link of links) {
    const rewrite = rewrites[done]?.start === link.start ? rewrites[done++] : undefined;
    const start = link.start + shift;
    if (rewrite) {
      shift += rewrite.text.length - (rewrite.end - rewrite.start);
      const [now] = findLinks(link.bare ? asMarkdownLink(rewrite.text) : rewrite.text);
      Object.assign(link, now, { end: start + rewrite.text.length });
    } else link.end += shift;
    link.start = start;
  }
}

/** Each link is an edit of its own, so that other edits between two links still find their place. */
export function retargetNote(draft: Draft, path: string, retarget: Retarget): void {
  const text = draft.read(path);
  if (text === undefined) return;
  const original = draft.vault.notes.get(path);
  const note = original?.text === text ? original : new Note(path, text);
  const known = knownLinks(draft).get(path);
  const links = known?.text === text ? known.links : addressesIn(note).map((link) => ({ ...link }));
  const rewrites = rewritesOf(text, links, retarget);
  draft.splice(path, rewrites);
  followRewrites(links, rewrites);
  knownLinks(draft).set(path, { text: draft.read(path) ?? "", links });
  retargetProperties(draft, note, retarget);
  if (note.data[ID_FIELD] !== undefined) noteRespelling(draft, text, draft.read(path) ?? "");
}
