// A session's record of play: the part of its note that says what happened at the table.
import { groupBy, memo } from "../../basics/collections";
import { headingKey, isWithheldKind, kindOfHeading, type HeadingKind } from "../../conventions/sessions/headings";
import { LOG_REGION } from "../../conventions/sessions/marks";
import type { Section } from "../../markdown/blocks";
import { mergeSpans, spanAt, subtractSpans, type Span } from "../../text/spans";
import type { Note } from "../../vault/note";
import { findRegion } from "../../vault/regions";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import type { Session } from "./session";

export interface Passage {
  entity: Entity;
  /** Free of secrets. */
  spans: Span[];
}

const kindOf = ({ title }: Section): HeadingKind | undefined => kindOfHeading(headingKey(title));

function hasText(note: Note, { start, end }: Span): boolean {
  return note.blocks.leaves.some((leaf) => start <= leaf.start && leaf.start < end && leaf.kind === "paragraph");
}

function recapOf(note: Note, secrets: readonly Span[] = []): Span | undefined {
  return note.blocks.sections
    .filter((section) => ["account", "recap"].includes(kindOf(section) ?? "") && !spanAt(secrets, section.start))
    .map(({ contentStart, end }) => ({ start: contentStart, end }))
    .find((span) => hasText(note, span));
}

export function hasWrittenRecord({ note }: Entity): boolean {
  return (findRegion(note.text, LOG_REGION) ?? recapOf(note)) !== undefined;
}

/** For a note that belongs to no series, such as a wrap-up, only its headings can tell. */
function prepByHeadings({ blocks }: Note): Span[] {
  // A title such as "Session 4: The Best-Laid Plans" heads the whole note.
  const [first] = blocks.sections;
  return blocks.sections.filter(
    (section) => !(section === first && section.level === 1) && isWithheldKind(kindOf(section)),
  );
}

const nightsByNote = memo(({ conventions }: Campaign) =>
  groupBy(
    conventions.series.flatMap(({ nights }) => nights),
    ({ note }) => note,
  ),
);

export function holdsSessionsUnderHeadings(campaign: Campaign, { note }: Entity): boolean {
  return (
    nightsByNote(campaign)
      .get(note)
      ?.some(({ heading, verdict }) => heading && verdict.is === "record") ?? false
  );
}

/** The prep, boilerplate and table talk in a session's note, which players never read. */
export function prepIn(campaign: Campaign, { note }: Entity): Span[] {
  const withheld =
    nightsByNote(campaign)
      .get(note)
      ?.flatMap((night) => night.withheld) ?? prepByHeadings(note);
  const log = findRegion(note.text, LOG_REGION);
  return log ? withheld.flatMap((span) => subtractSpans(span, [log])) : withheld;
}

/** Of that, the lines within an account that may be the GM's own thoughts. They are hidden only for being in doubt. */
export function asidesOf(campaign: Campaign, { note }: Entity): Span[] {
  return (nightsByNote(campaign).get(note) ?? []).flatMap((night) => night.asides);
}

/** The ingested log, else what stands under the record's heading in the session or its wrap-up, else the rest. */
export function findRecord(
  session: Session,
  wrapUp: Entity | undefined,
  secretsOf: (entity: Entity) => Span[],
): Passage {
  const passage = (entity: Entity, spans: Span[], cuts: Span[] = []): Passage => {
    const hidden = mergeSpans([...secretsOf(entity), ...cuts]);
    return { entity, spans: spans.flatMap((span) => subtractSpans(span, hidden)) };
  };
  const { entity, night } = session;
  const log = entity.part ? undefined : findRegion(entity.note.text, LOG_REGION);
  if (log) return passage(entity, [log]);

  const own = night.verdict.is === "record" || night.verdict.is === "unsure" ? night.record : [];
  const recap = wrapUp && !(night.choice.isHeaded && own.length > 0) && recapOf(wrapUp.note, secretsOf(wrapUp));
  return wrapUp && recap ? passage(wrapUp, [recap], prepByHeadings(wrapUp.note)) : passage(entity, own);
}
