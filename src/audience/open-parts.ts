// The parts of a note's body that are not secret.
import { secretsOfCopies } from "./sync-secrets";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { holdsSessionsUnderHeadings, prepIn } from "../campaign/sessions/record";
import { wordsOf } from "../text/fold";
import { mergeSpans, subtractSpans, type Span } from "../text/spans";
import { withDoubts } from "./doubtful-text";

/** What the GM has marked as secret. */
export function markedSecretsOf({ schema }: Campaign, { note }: Entity): Span[] {
  const { spans } = note.secrets(schema.isSecretHeading);
  const { callout } = schema.exclusions;
  return callout ? mergeSpans([...spans, ...note.blocks.callouts.filter(({ kind }) => callout(kind))]) : spans;
}

/** That, what only looks secret, and what a conflict copy of the note hides. */
export function secretsOf(campaign: Campaign, entity: Entity): Span[] {
  const [own, ofCopies] = [withDoubts(entity, markedSecretsOf(campaign, entity)), secretsOfCopies(campaign, entity.note)];
  return ofCopies.length > 0 ? mergeSpans([...own, ...ofCopies]) : own;
}

export function bodyWithout({ note, part }: Pick<Entity, "note" | "part">, cuts: readonly Span[]): Span[] {
  return subtractSpans(part ?? { start: note.bodyStart, end: note.text.length }, mergeSpans(cuts));
}

/** What publishing a note shows of its body. */
export function openBody(campaign: Campaign, entity: Entity, secrets = secretsOf(campaign, entity)): Span[] {
  const isOfSessions = hasType(campaign, entity, "session") || holdsSessionsUnderHeadings(campaign, entity);
  return bodyWithout(entity, isOfSessions ? [...secrets, ...prepIn(campaign, entity)] : secrets);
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
