// A session's record of play: the part of its note that says what happened at the table.
import type { Section } from "../../markdown/blocks";
import { wordsOf } from "../../text/fold";
import { mergeSpans, spanAt, subtractSpans, type Span } from "../../text/spans";
import { findRegion } from "../../vault/regions";
import type { Entity } from "../entity";

export const LOG_REGION = "log";

const RECAP =
  /^(\d+ )*(the |session |narrative |quick |brief |short )*(recap|summary|what happened|resumen|riassunto|resume|zusammenfassung|resumo|podsumowanie|streszczenie)\b/;
/** "Recap of last session" opens a plan, and says nothing about this session. */
const OF_EARLIER = /\b(last|previous|previously|prior|anterior|precedente?|letzten?)\b/;
const PREP =
  /\b(prep|preparation|plans?|planned|planning|to ?do|next (session|time|steps)|looking forward|upcoming|strong start|potential|possible|contingenc\w+|if the (party|players|pcs)|hooks|ideas|agenda|safety tools|lines (and )?veils|follow up|carr(y|ies) forward|posibles?|possibles|possibil[ei]|possive(l|is)|potenciales|potentiel(le)?s|potenziali|mogliche[nrs]?|mozliwe|(plane|planific|planej)ad[oa]s|previst[oa]s|prevue?s|pianificat[ei]|geplante[nrs]?|planowane|ganchos|ideen|przygotowani[ea]|proxima sessao|nastepna sesja|preparacion|preparazione|vorbereitung|preparacao|proxima sesion|prossima sessione|prochaine seance|nachste sitzung)\b/;

export interface Passage {
  entity: Entity;
  /** Free of secrets. */
  spans: Span[];
}

function hasText({ note }: Entity, span: Span): boolean {
  return /^[^#\n]*[\p{L}\p{N}]/mu.test(note.text.slice(span.start, span.end).replace(/<!--[^]*?-->|%%[^]*?%%/g, ""));
}

function recapOf(entity: Entity, secrets: readonly Span[] = []): Span | undefined {
  const isRecap = ({ title }: Section): boolean => RECAP.test(wordsOf(title)) && !OF_EARLIER.test(wordsOf(title));
  return entity.note.blocks.sections
    .filter((section) => isRecap(section) && !spanAt(secrets, section.start))
    .map(({ contentStart, end }) => ({ start: contentStart, end }))
    .find((span) => hasText(entity, span));
}

export function hasWrittenRecord(entity: Entity): boolean {
  return (findRegion(entity.note.text, LOG_REGION) ?? recapOf(entity)) !== undefined;
}

export function prepSections({ note }: Entity): Span[] {
  // A title such as "Session 4: The Best-Laid Plans" heads the whole note.
  const [first] = note.blocks.sections;
  return note.blocks.sections.filter(
    (section) => !(section === first && section.level === 1) && PREP.test(wordsOf(section.title)),
  );
}

/** The ingested log, else the recap of the session or of its wrap-up, else the body less prep sections. */
export function findRecord(
  session: Entity,
  wrapUp: Entity | undefined,
  secretsOf: (entity: Entity) => Span[],
): Passage {
  const passage = (entity: Entity, span: Span, cuts = prepSections(entity)): Passage => ({
    entity,
    spans: subtractSpans(span, mergeSpans([...secretsOf(entity), ...cuts])),
  });
  const log = findRegion(session.note.text, LOG_REGION);
  if (log) return passage(session, log, []);
  for (const entity of wrapUp ? [session, wrapUp] : [session]) {
    const recap = recapOf(entity, secretsOf(entity));
    if (recap) return passage(entity, recap);
  }
  return passage(session, { start: session.note.bodyStart, end: session.note.text.length });
}
