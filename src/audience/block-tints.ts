// How to tint a rendered block, of which only the lines in the note are known.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { subtractSpans, type Span } from "../text/spans";
import { asTyped, secretParts, type SecretPart } from "./secret-parts";

export interface BlockTint {
  kind: SecretPart["kind"];
  /** Whether the block also has text that is no secret. */
  isPartial: boolean;
  /** Who may read it. Undefined if it only carries on the secret of the block above. */
  label?: string;
}

const QUOTED_WORDS = 6;

/** Gives the tint of the block from line `first` to line `last`, both counted from 0. */
export function blockTints(
  campaign: Campaign,
  stored: Entity,
  text: string,
): (first: number, last: number) => BlockTint | undefined {
  const parts = secretParts(campaign, stored, text);
  const { comments } = asTyped(stored, text).note;
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  // A comment is not drawn at all.
  const wordsIn = (spans: Span[]): string[] =>
    spans
      .flatMap((span) => subtractSpans(span, comments))
      .flatMap(({ start, end }) => text.slice(start, end).match(/[\p{L}\p{N}][\p{L}\p{N}'’-]*/gu) ?? []);

  return (first, last) => {
    const block = { start: lineStarts[first] ?? text.length, end: lineStarts[last + 1] ?? text.length };
    const within = ({ start, end }: Span): Span => ({
      start: Math.max(start, block.start),
      end: Math.min(end, block.end),
    });
    const overlapping = parts.filter(({ start, end }) => start < block.end && block.start < end);
    const drawn = overlapping.filter((part) => wordsIn([within(part)]).length > 0);
    const [main] = drawn;
    if (!main) return undefined;
    const isPartial = wordsIn(subtractSpans(block, overlapping)).length > 0;
    const quoting = (part: SecretPart): string => {
      const words = wordsIn([within(part)]);
      return `${part.readers}: “${words.slice(0, QUOTED_WORDS).join(" ")}${words.length > QUOTED_WORDS ? "…" : ""}”`;
    };
    const carriesOn = !isPartial && wordsIn([{ start: main.start, end: block.start }]).length > 0;
    const labels = isPartial
      ? drawn.map(quoting)
      : [...(carriesOn ? [] : [main.readers]), ...drawn.filter(({ readers }) => readers !== main.readers).map(quoting)];
    return { kind: main.kind, isPartial, label: labels.join(" · ") || undefined };
  };
}
