// The parts of a note's body that are not secret.
import { secretsOfCopies } from "./sync-secrets";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { holdsSessionsUnderHeadings, prepIn } from "../campaign/sessions/record";
import { isOpened } from "../markdown/secrets/cues";
import { wordsOf } from "../text/fold";
import { mergeSpans, spanAt, subtractSpans, type Span } from "../text/spans";
import { doubtsIn, type Doubt } from "./doubtful-text";
import { opened } from "./revealed";

/** What the GM has marked as secret, and has not revealed to the reader. */
export function markedSecretsOf(campaign: Campaign, entity: Entity): Span[] {
  const { schema } = campaign;
  const { note } = opened(campaign, entity.note);
  const { spans } = note.secrets(schema.isSecretHeading);
  const { callout } = schema.exclusions;
  return callout
    ? mergeSpans([...spans, ...note.blocks.callouts.filter(({ kind }) => callout(kind) && !isOpened(kind))])
    : spans;
}

/** That, what only looks secret, and what a conflict copy of the note hides. */
export function secretsOf(campaign: Campaign, entity: Entity): Span[] {
  const marked = markedSecretsOf(campaign, entity);
  const others = [...doubtsOf(campaign, entity), ...secretsOfCopies(campaign, entity.note)];
  return others.length > 0 ? mergeSpans([...marked, ...others]) : marked;
}

/** Words within a secret cast no doubt on the text around it, even after it has been revealed. */
export function doubtsOf({ schema }: Campaign, entity: Entity): Doubt[] {
  const { spans } = entity.note.secrets(schema.isSecretHeading);
  return doubtsIn(entity).filter(({ offset }) => !spanAt(spans, offset));
}

/** The callouts that have been revealed. They show even on a card or amid prep, so each brings its blank lines along. */
export function revealedSpans(campaign: Campaign, entity: Entity): Span[] {
  const { callouts } = opened(campaign, entity.note);
  if (callouts.length === 0) return [];
  const { note, part = { start: note.bodyStart, end: note.text.length } } = entity;
  const secrets = secretsOf(campaign, entity);
  const shown = callouts.filter(({ start }) => part.start <= start && start < part.end && !spanAt(secrets, start));
  return mergeSpans(
    shown.flatMap(({ start, end }) => [
      ...(start > part.start ? [{ start: start - 1, end: start }] : []),
      ...subtractSpans({ start, end: end + (/^\r?\n/.exec(note.text.slice(end, end + 2))?.[0].length ?? 0) }, secrets),
    ]),
  );
}

export function withRevealed(campaign: Campaign, entity: Entity, spans: Span[]): Span[] {
  const revealed = revealedSpans(campaign, entity);
  return revealed.length > 0 ? mergeSpans([...spans, ...revealed]) : spans;
}

export function bodyWithout({ note, part }: Pick<Entity, "note" | "part">, cuts: readonly Span[]): Span[] {
  return subtractSpans(part ?? { start: note.bodyStart, end: note.text.length }, mergeSpans(cuts));
}

/** What publishing a note shows of its body. */
export function openBody(campaign: Campaign, entity: Entity, secrets = secretsOf(campaign, entity)): Span[] {
  const isOfSessions = hasType(campaign, entity, "session") || holdsSessionsUnderHeadings(campaign, entity);
  if (!isOfSessions) return bodyWithout(entity, secrets);
  return withRevealed(campaign, entity, bodyWithout(entity, [...secrets, ...prepIn(campaign, entity)]));
}

/** Whether a link's `#heading` or `#^block` stands within the spans. */
export function holdsPart({ note }: Entity, spans: readonly Span[], subpath: string): boolean {
  if (subpath.startsWith("^")) {
    const ends = (line: string): boolean => line.trimEnd().endsWith(subpath);
    return spans.some(({ start, end }) => note.text.slice(start, end).split("\n").some(ends));
  }
  const isOpen = (heading: string): boolean =>
    note.blocks.sections.some(
      ({ title, start }) =>
        wordsOf(title) === wordsOf(heading) && spans.some((span) => span.start <= start && start < span.end),
    );
  return subpath.split("#").every(isOpen);
}
