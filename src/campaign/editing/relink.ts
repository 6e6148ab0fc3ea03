// Moves, renames and redirects notes in a draft so that every link still opens what it should. Calls on one draft
// add up, in any order, and each costs only as much as the links that it concerns.
import { addTo, memo, unique } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import { wikiLink, type LinkParts } from "../../markdown/links";
import type { Draft } from "../../vault/draft";
import { fileNameOf, folderOf, isNotePath, pathKey, resolveRelative, stemOf } from "../../vault/paths";
import { createResolver, type Resolver } from "../../vault/resolve";
import type { Vault } from "../../vault/vault";
import { addressesIn, linksInProperties, retargetNote, retargetText, type Retarget } from "./link-rewriting";

/** A link, and the path that its note had when the link was seen. */
interface Citation {
  from: string;
  link: LinkParts;
}

/** What a draft has done to the vault's names so far. */
interface Moves {
  vault: Vault;
  /** Where each old path went. */
  went: Map<string, string>;
  /** New paths, by name. */
  arrived: Map<string, string[]>;
  /** Links that were written in this draft, by name. */
  written: Map<string, Citation[]>;
}

const withoutExtension = (path: string): string => path.replace(/\.md$/i, "");
/** The key under which files are grouped: only files with the same name can be confused by a link. */
const nameKey = (target: string): string => pathKey(withoutExtension(fileNameOf(target)));

const citationsOf = memo((vault: Vault) => {
  const citations = new Map<string, Citation[]>();
  for (const note of vault.notes.values()) {
    for (const link of [...addressesIn(note), ...note.propertyLinks, ...linksInProperties(note)]) {
      addTo(citations, nameKey(link.target), { from: note.path, link });
    }
  }
  return citations;
});

const movesOf = memo(({ vault }: Draft): Moves => ({ vault, went: new Map(), arrived: new Map(), written: new Map() }));

function whereNow(moves: Moves, path: string): string {
  const next = moves.went.get(path);
  return next === undefined ? path : whereNow(moves, next);
}

function filesNamed(moves: Moves, target: string): string[] {
  const name = nameKey(target);
  return [...moves.vault.candidates(name), ...(moves.arrived.get(name) ?? [])].filter((path) => !moves.went.has(path));
}

export function relativePath(folder: string, path: string): string {
  const [from, to] = [folder.split("/").filter(Boolean), path.split("/")];
  let shared = 0;
  while (shared < from.length && shared < to.length - 1 && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => ".."), ...to.slice(shared)].join("/");
}

/** Whether a link spells out the way from its note, as it must for programs other than Obsidian. */
function isRelative({ target, style }: LinkParts, from: string, path: string): boolean {
  if (style === "wiki" && !/^\.\.?\//.test(target)) return false;
  const reached = resolveRelative(folderOf(from), target);
  return reached !== null && pathKey(withoutExtension(reached)) === pathKey(withoutExtension(path));
}

/** A value before a change and after it. */
interface BeforeAndAfter<T> {
  before: T;
  after: T;
}

/** The link's new target, in the same style as the old, or undefined if the old one still opens the right note. */
function targetAfter(
  link: LinkParts,
  from: BeforeAndAfter<string>,
  to: BeforeAndAfter<string>,
  names: BeforeAndAfter<Resolver>,
): string | undefined {
  const wasRelative = isRelative(link, from.before, to.before);
  const opens = (target: string): boolean => names.after.resolve(target, from.after) === to.after;
  const gainsRival =
    names.after.candidates(link.target).length > Math.max(1, names.before.candidates(link.target).length);
  const staysClear = wasRelative ? isRelative(link, from.after, to.after) : !gainsRival;
  if (opens(link.target) && staysClear) return undefined;

  const spell = (path: string): string => (isNotePath(link.target) ? path : withoutExtension(path));
  const relative = spell(relativePath(folderOf(from.after), to.after));
  const dotted = relative.startsWith("../") ? relative : `./${relative}`;
  if (wasRelative) return link.target.startsWith(".") || !opens(relative) ? dotted : relative;
  if (link.target.startsWith("/")) return `/${spell(to.after)}`;
  const name = spell(fileNameOf(to.after));
  return !link.target.includes("/") && names.after.candidates(name).length === 1 ? name : spell(to.after);
}

/** A file that leaves one path, takes another, or hands its links to another. */
interface Step {
  leaves?: string;
  arrives?: string;
  redirect?: BeforeAndAfter<string>;
}

function followStep(moves: Moves, step: Step, from: BeforeAndAfter<string>): (link: LinkParts) => string | undefined {
  const { leaves, arrives, redirect } = step;
  return (link) => {
    if (link.target === "") return undefined;
    const before = createResolver(filesNamed(moves, link.target));
    const meant = before.resolve(link.target, from.before);
    if (meant === undefined) return undefined;
    let wanted = meant === leaves && arrives ? arrives : meant;
    if (meant === redirect?.before) wanted = redirect.after;

    const rivals = unique([link.target, wanted].flatMap((name) => filesNamed(moves, name)));
    const after = createResolver([...rivals.filter((path) => path !== leaves), ...(arrives ? [arrives] : [])]);
    return targetAfter(link, from, { before: meant, after: wanted }, { before, after });
  };
}

/** Wraps a `Retarget` so that each link it rewrites is recorded, and a later move can find it again. */
function recording(moves: Moves, from: string, retarget: Retarget, all = false): Retarget {
  return (link) => {
    const target = retarget(link);
    if (target !== undefined || all) {
      addTo(moves.written, nameKey(target ?? link.target), { from, link: { ...link, target: target ?? link.target } });
    }
    return target;
  };
}

function applyStep(draft: Draft, step: Step): void {
  const moves = movesOf(draft);
  const { leaves, arrives, redirect } = step;
  const shift = (path: string): BeforeAndAfter<string> => ({
    before: path,
    after: path === leaves && arrives ? arrives : path,
  });
  const concerned = [leaves, redirect?.after].filter((path) => path !== undefined);
  const names = unique([leaves, arrives, redirect?.before].flatMap((path) => (path ? nameKey(path) : [])));
  /** By note, the targets that must change. A note that leaves its folder may have to change any. */
  const stale = new Map<string, Set<string> | undefined>(concerned.map((path) => [path, undefined]));
  for (const name of names) {
    for (const { from, link } of [...(citationsOf(moves.vault).get(name) ?? []), ...(moves.written.get(name) ?? [])]) {
      const path = whereNow(moves, from);
      if (concerned.includes(path) || followStep(moves, step, shift(path))(link) === undefined) continue;
      stale.set(path, (stale.get(path) ?? new Set<string>()).add(link.target));
    }
  }
  for (const [path, targets] of stale) {
    const retarget = recording(moves, path, followStep(moves, step, shift(path)));
    retargetNote(draft, path, (link) => (!targets || targets.has(link.target) ? retarget(link) : undefined));
  }
  if (leaves && arrives) moves.went.set(leaves, arrives);
  if (arrives) addTo(moves.arrived, nameKey(arrives), arrives);
}

/**
 * Moves or renames a note. `to` must be free: take it from `draft.freePath`. Throws a UserError if a link that would
 * break stands in a note that cannot be rewritten.
 */
export function moveNote(draft: Draft, from: string, to: string): void {
  const leaves = whereNow(movesOf(draft), from);
  if (leaves === to) return;
  if (draft.exists(to)) throw new UserError(`${from} cannot move to ${to}, which already exists. Choose another name.`);
  applyStep(draft, { leaves, arrives: to });
  draft.move(leaves, to);
}

/** Points every link to the note `from` at the note `to`. Each still shows the words that it did. */
export function redirectLinks(draft: Draft, from: string, to: string): void {
  const moves = movesOf(draft);
  applyStep(draft, { redirect: { before: whereNow(moves, from), after: whereNow(moves, to) } });
}

/** Creates a file, and keeps it from catching the links to another of the same name. */
export function addFile(draft: Draft, path: string, content: string | Uint8Array): void {
  const moves = movesOf(draft);
  if (filesNamed(moves, path).length > 0) applyStep(draft, { arrives: path });
  else addTo(moves.arrived, nameKey(path), path);
  draft.create(path, content);
}

/** Markdown from the note `from`, respelled so that its links mean the same in the note `to`. */
export function carryText(draft: Draft, text: string, from: string, to: string): string {
  const moves = movesOf(draft);
  const shift = { before: whereNow(moves, from), after: whereNow(moves, to) };
  return retargetText(text, recording(moves, shift.after, followStep(moves, {}, shift), true));
}

/** A wiki link that opens a file from anywhere, given what the draft has moved and added. `anchor` is "#Heading". */
export function linkTo(draft: Draft, path: string, label?: string, anchor = ""): string {
  const moves = movesOf(draft);
  const now = whereNow(moves, path);
  const target = createResolver(filesNamed(moves, now)).targetFor(now);
  return wikiLink(target + anchor, label ?? (target.includes("/") && isNotePath(now) ? stemOf(now) : undefined));
}

/** Points the links that lead nowhere, and that name `target`, at a new note that they would not find by themselves. */
export function redirectDangling(draft: Draft, target: string, to: string): void {
  const { vault } = draft;
  const names = createResolver(filesNamed(movesOf(draft), to));
  for (const from of unique((citationsOf(vault).get(nameKey(target)) ?? []).map((citation) => citation.from))) {
    if (vault.notes.get(from)?.problem) continue;
    retargetNote(draft, from, (link) => {
      const isDangling = link.target === target && !vault.resolve(target, from) && !names.resolve(target, from);
      return isDangling ? names.targetFor(to) + (isNotePath(target) ? ".md" : "") : undefined;
    });
  }
}
