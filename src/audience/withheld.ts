// What the site leaves out of a note that players read, besides its secrets. The site's own code decides what goes, and
// this only names the reasons.
import { memo, unique } from "../basics/collections";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { isWithheldKind } from "../conventions/sessions/headings";
import type { Night } from "../conventions/sessions/night";
import { isLabelledAsPrep, repeatedName, withItemsBelow } from "../conventions/sessions/parts";
import type { Section } from "../markdown/blocks";
import { inOrder, mergeSpans, spanAt, subtractSpans, type Span } from "../text/spans";
import { Note } from "../vault/note";
import { playerAudience, type Audience } from "./audience";
import { whyNeverDrawn } from "./blocks/drawn-text";
import { blocksIn } from "./blocks/find";
import { bodyWithout, secretsOf } from "./open-parts";
import { BRACKETED_FIELD, FOOTNOTE, LINE_FIELD, TAG_LINE } from "./open-text";
import { toPlayerText } from "./player-text";
import { opened } from "./revealed";
import { ONLY_COUNTED } from "./view";
import { everyEntity, playerAccess } from "./visibility";

export interface Withheld extends Span {
  /** Such as "Hidden as prep". */
  label: string;
}

/** Where two of them cover the same text, the first gives its label. */
type Reason = [label: string, spans: readonly Span[]];

/** What players read of a note, before anything is dropped from within it. */
interface Shown {
  entity: Entity;
  spans: Span[];
  /** False if it shows only for the record of play in it. */
  isPublished: boolean;
}

const WORD = /[\p{L}\p{N}]/u;

/** Undefined for a note that is hidden or a mere card. */
function shownOf(campaign: Campaign, { access, body }: Audience, entity: Entity): Shown | undefined {
  const isPublished = (one: Entity): boolean =>
    access.levelOf(one) === "full" && !ONLY_COUNTED.some((type) => hasType(campaign, one, type));
  const pages = everyEntity(campaign).filter((one) => one.note === entity.note && isPublished(one));
  const records = access.passages.filter((passage) => passage.entity.note === entity.note);
  if (pages.length + records.length === 0) return undefined;
  const spans = mergeSpans([...pages.flatMap(body), ...records.flatMap((record) => record.spans)]);
  return { entity, spans, isPublished: isPublished(entity) };
}

/** The headings that a session's page says in its own way, and those under which a record has yet to be written. */
function framesOf({ entity: { note }, spans }: Shown, nights: Night[]): Span[] {
  const parts = nights.flatMap((night) => night.parts);
  const isFrame = ({ start, contentStart, end }: Section): boolean =>
    spans.some((span) => span.start < end && start < span.end) || !WORD.test(note.text.slice(contentStart, end));
  const overPrep = new Set(parts.flatMap(({ kind, main }) => (isWithheldKind(kind) && main) || []));
  const headings = unique([...note.blocks.sections, ...parts.flatMap(({ under }) => under)]).filter(
    (one) => !overPrep.has(one) && isFrame(one),
  );
  return [
    ...headings.map(({ start, contentStart }) => ({ start, end: contentStart })),
    ...nights.flatMap(repeatedName),
  ];
}

/** Why the rest of the body is on no page. */
function outsidePages({ conventions }: Campaign, shown: Shown): Reason[] {
  const { entity, spans, isPublished } = shown;
  const nights = conventions.series.flatMap((series) => series.nights.filter(({ note }) => note === entity.note));
  const parts = nights.flatMap((night) => night.parts);
  const chosen = nights.flatMap(({ choice }) => choice.parts);
  const cuts = (isPublished ? parts : chosen).map((part) => part.cuts);
  const reasons: Reason[] = [
    ["Hidden as prep", parts.filter(({ kind, isPrep }) => isPrep || kind === "prep" || kind === "later")],
    ["Hidden as table talk", parts.filter(({ kind }) => kind === "table")],
    ["Hidden as a recap of an earlier session", parts.filter(({ kind }) => kind === "earlier")],
    ["Hidden as prep", cuts.flatMap((lines) => withItemsBelow(lines, isLabelledAsPrep))],
    ["Hidden as a pointer to another session", cuts.flat().filter(({ role }) => role === "pointer")],
    ["Hidden as template text", cuts.flat()],
    ["Hidden as your own thoughts", nights.flatMap(({ asides }) => asides)],
    [
      "Hidden as a task that is not ticked",
      chosen.flatMap(({ lines }) => withItemsBelow(lines, ({ leaf }) => leaf.task === "open")),
    ],
    ["Hidden, as it is outside the record of play", bodyWithout(entity, [])],
  ];
  const open = isPublished ? spans : mergeSpans([...spans, ...framesOf(shown, nights)]);
  return reasons.map(([label, all]) => [label, all.flatMap((span) => subtractSpans(span, open))]);
}

/** A cut can make a secret of what follows it, as when a comment stood before `## GM Notes`. */
function secretOnceCut(campaign: Campaign, { entity, spans }: Shown): Span[] {
  const { text, bodyStart } = opened(campaign, entity.note).note;
  const left = spans.map(({ start, end }) => text.slice(start, end)).join("");
  if (left.length === text.length - bodyStart) return [];
  const secrets = new Note("", `\n${left}`).secrets(campaign.schema.isSecretHeading).spans;
  let at = 1;
  return spans.flatMap((span) => {
    const shift = span.start - at;
    const open = subtractSpans({ start: at, end: (at += span.end - span.start) }, secrets);
    return subtractSpans(
      span,
      open.map(({ start, end }) => ({ start: start + shift, end: end + shift })),
    );
  });
}

/** What is dropped from within the text that is shown. */
function withinPages(audience: Audience, { entity, spans: shown, isPublished }: Shown): Reason[] {
  const { note } = entity;
  const isShown = ({ start }: Span): boolean => spanAt(shown, start) !== undefined;
  const matchesOf = (pattern: RegExp): Span[] =>
    Array.from(note.text.matchAll(pattern), ({ 0: match, index }) => ({ start: index, end: index + match.length }))
      .filter(isShown)
      .filter(({ start }) => !spanAt(note.code, start));
  const blocks = blocksIn(note).filter(isShown);
  const vanishes = (span: Span): boolean =>
    !spanAt(blocks, span.start) && !WORD.test(toPlayerText(audience, entity, [span]).markdown);
  const footnotes = matchesOf(FOOTNOTE);
  const read = footnotes.length > 0 ? audience.read(entity, shown) : "";
  const isLoose = ({ start, end }: Span): boolean =>
    !read.includes(/\[\^.*?\]:/.exec(note.text.slice(start, end))?.[0] ?? "");
  const fields = note.bodyHas("::") ? [...matchesOf(LINE_FIELD), ...matchesOf(BRACKETED_FIELD)] : [];
  const isCut = (block: Span): boolean => note.text.slice(spanAt(shown, block.start)?.end, block.end).trim() !== "";
  return [
    ["Hidden as a private property", fields.filter(vanishes)],
    ["Hidden as tags", matchesOf(TAG_LINE)],
    ["Hidden as a footnote to nothing that players read", footnotes.filter(isLoose)],
    [
      "Hidden, as it embeds something private or missing",
      note.links.filter((link) => link.embed && isShown(link) && vanishes(link)),
    ],
    ["Hidden with the secret in it", blocks.filter(isCut)],
    ["Hidden, as the site cannot draw it", blocks.filter((block) => whyNeverDrawn(block, true))],
    ["Hidden unless the note is published", blocks.filter((block) => whyNeverDrawn(block, isPublished))],
  ];
}

/** One stretch for each run of text with the same label. */
function labelled({ text }: Note, reasons: Reason[], secrets: Span[]): Withheld[] {
  let taken = secrets;
  const pieces = reasons.flatMap(([label, spans]) => {
    const free = mergeSpans(spans).flatMap((span) => subtractSpans(span, taken));
    taken = mergeSpans([...taken, ...free]);
    return free.map((span) => ({ ...span, label }));
  });
  const hasWords = (start: number, end: number): boolean => WORD.test(text.slice(start, end));
  const runs: Withheld[] = [];
  for (const piece of inOrder(pieces).filter(({ start, end }) => hasWords(start, end))) {
    const last = runs.at(-1);
    if (last?.label === piece.label && !hasWords(last.end, piece.start)) last.end = piece.end;
    else runs.push(piece);
  }
  return runs;
}

const withheldBy = memo((campaign: Campaign) => {
  const audience = playerAudience(campaign, playerAccess(campaign));
  return memo((entity: Entity): Withheld[] => {
    const shown = shownOf(campaign, audience, entity);
    if (!shown) return [];
    const reasons: Reason[] = [
      ...outsidePages(campaign, shown),
      ["Hidden as a secret", secretOnceCut(campaign, shown)],
      ...withinPages(audience, shown),
    ];
    return labelled(entity.note, reasons, secretsOf(campaign, entity));
  });
});

/** In order. It is empty for a note that is hidden or a mere card, of which the status bar says as much. */
export function withheldFrom(campaign: Campaign, entity: Entity): Withheld[] {
  return withheldBy(campaign)(entity);
}
