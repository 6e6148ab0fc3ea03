// A new note as the GM asks for one: by name, from selected text or from a link that leads nowhere yet.
import { openBody } from "../../audience/open-parts";
import { isPrivate, isPublishedAtOnce, isReadByPlayers } from "../../audience/questions";
import { UserError } from "../../basics/errors";
import { hasType, type Campaign } from "../../campaign/campaign";
import { createNote, folderForNew, type NewNote } from "../../campaign/editing/new-note";
import { inOwnPlace } from "../../campaign/editing/own-place";
import { carryText, linkTo, redirectDangling } from "../../campaign/editing/relink";
import type { Entity } from "../../campaign/entity";
import { createMatcher } from "../../campaign/names/mentions";
import { chaptersOf, nextSession, sessionsOf } from "../../campaign/sessions/sessions";
import { isA } from "../../conventions/schema/schema";
import { chapterNumberIn, sessionName, sessionNumberIn } from "../../conventions/session-number";
import { asLink } from "../../markdown/links";
import { mergeSpans, spanAt } from "../../text/spans";
import { lineEndingOf } from "../../text/strings";
import type { Draft, Proposal } from "../../vault/draft";
import { fileNameOf, folderOf, joinPath, safeFileName } from "../../vault/paths";
import { GM_NOTES, gmOnly } from "./note-text/add-text";
import { regionsIn } from "./note-text/regions";
import { unlinkableSpans } from "./weave/unlinkable";

export interface Selection {
  name?: string;
  /** The target of the unresolved link that the name came from. */
  target?: string;
  /** A passage for the note's body. */
  text?: string;
}

export interface Request extends Selection {
  type: string;
  source?: Entity;
  chapter?: Entity;
}

/** A few words without a full stop are a name, and anything longer is text. */
export function readSelection(selected: string | undefined, given: string | undefined): Selection {
  const isName =
    selected !== undefined &&
    (asLink(selected) !== undefined || /^\S+( \S+){0,5}$/.test(selected)) &&
    !/[.!?]$/.test(selected);
  const name = given ?? (isName ? selected.replace(/^[*_=\s]+|[*_=,:;\s]+$/g, "") : undefined);
  const target = asLink(name)?.target;
  return {
    name: target ? fileNameOf(target).replace(/\.md$/i, "") : name,
    target,
    text: isName && !given ? undefined : selected,
  };
}

/** Whether the words are no secret in the note. For a page that is published at once, players must read them already. */
function isOpen(campaign: Campaign, source: Entity, words: string, isPublished: boolean): boolean {
  if (isPrivate(campaign, source)) return false;
  const { note } = source;
  const open = openBody(campaign, source);
  const text = words.replace(/\r?\n/g, lineEndingOf(note.text));
  for (let at = note.text.indexOf(text, note.bodyStart); at !== -1; at = note.text.indexOf(text, at + 1)) {
    const last = at + text.length - 1;
    const isRead = !isPublished || [at, last].every((offset) => isReadByPlayers(campaign, source, offset));
    if (isRead && last < (spanAt(open, at)?.end ?? 0)) return true;
  }
  return false;
}

function nextNumber(items: { number: number }[]): number {
  return Math.floor(items.reduce((highest, { number }) => Math.max(highest, number), 0)) + 1;
}

/** Numbers a chapter or a session, and ties a session or a scene to its chapter. Each starts out unplayed. */
function placed(draft: Draft, campaign: Campaign, { type, name = "", target, chapter }: Request): NewNote {
  const is = (kind: string): boolean => isA(campaign.schema, type, kind);
  const numbered = (label: string, has: unknown): string =>
    has !== undefined || target ? name : [label, name].filter(Boolean).join(" - ");
  if (is("chapter")) {
    const namesake = chaptersOf(campaign).find(({ entity }) => entity.name.endsWith(` - ${name}`));
    const number = chapterNumberIn(name) ?? namesake?.number ?? nextNumber(chaptersOf(campaign));
    return {
      type,
      name: numbered(`Chapter ${number}`, chapterNumberIn(name)),
      properties: { sort_order: number },
    };
  }
  if (!is("session") && !is("scene")) return { type, name };

  if (chapter && !hasType(campaign, chapter, "chapter"))
    throw new UserError(`${chapter.path} is not a chapter. Name one.`);
  const latest = sessionsOf(campaign).at(-1);
  const home = chapter ?? (nextSession(campaign) ?? latest)?.chapter?.entity ?? chaptersOf(campaign).at(-1)?.entity;
  const properties = { chapter: home && linkTo(draft, home.path), status: "planned" };
  if (is("scene")) return { type, name, chapter: home?.path, properties };
  const number = sessionNumberIn(name) ?? nextNumber(sessionsOf(campaign));
  const beside = latest && latest.chapter?.entity === home ? folderOf(latest.entity.path) : undefined;
  return {
    type,
    name: numbered(sessionName(number), sessionNumberIn(name)),
    chapter: home?.path,
    folder: beside,
    properties: { ...properties, session_number: number },
  };
}

export function planNewNote(
  draft: Draft,
  campaign: Campaign,
  request: Request,
): { path: string; name: string; warnings: string[] } {
  const { source, text, target } = request;
  const wanted = inOwnPlace(campaign, placed(draft, campaign, request));
  const warnings: string[] = [];
  const folder = wanted.folder ?? folderForNew(campaign, wanted);
  const isPublished = isPublishedAtOnce(campaign, wanted.type, folder);
  if (text) {
    const path = joinPath(folder, `${safeFileName(wanted.name)}.md`);
    const carried = source ? carryText(draft, text, source.path, path) : text;
    if (source && !isOpen(campaign, source, text, isPublished)) {
      // The markers hold even if the passage has headings of its own.
      wanted.sections = { [GM_NOTES]: gmOnly(carried) };
      warnings.push(`Players cannot read that text in ${source.path}, so it went under GM Notes.`);
    } else wanted.text = carried;
  }
  if (isPublished && source?.note.text.includes(wanted.name) && !isOpen(campaign, source, wanted.name, true)) {
    wanted.properties = { ...wanted.properties, publish: false };
    warnings.push("Its name comes from hidden text and players would see the note at once, so it has publish: false.");
  }
  const path = createNote(draft, campaign, wanted);
  if (target) redirectDangling(draft, target, path);
  return { path, name: wanted.name, warnings };
}

/** Proposes a link on the first plain mention of a new note in the note that it came from. */
export function linkFirstMention(campaign: Campaign, from: string, to: string): Proposal | undefined {
  const [source, made] = [campaign.byPath.get(from), campaign.byPath.get(to)];
  if (!source || !made || source.note.problem) return undefined;
  const { text, bodyStart, links } = source.note;
  if (links.some(({ target }) => campaign.vault.resolve(target, from) === to)) return undefined;
  const taken = mergeSpans([{ start: 0, end: bodyStart }, ...unlinkableSpans(source.note), ...regionsIn(source.note)]);
  // After a "!" a link would be an embed.
  const mention = createMatcher([[made.name, made]])(text).find(
    ({ start }) => !spanAt(taken, start) && text[start - 1] !== "!",
  );
  if (!mention) return undefined;
  const reveals = hasType(campaign, source, "session")
    ? " A link in a played session's record shows players the card."
    : "";
  return {
    title: `Link ${made.name} in ${source.name}`,
    reason: `The new note is named there.${reveals}`,
    confidence: "explicit",
    path: from,
    apply(draft) {
      const link = linkTo(draft, to, text.slice(mention.start, mention.end));
      draft.replace(from, mention, spanAt(source.note.blocks.tables, mention.start) ? link.replace("|", "\\|") : link);
    },
  };
}
