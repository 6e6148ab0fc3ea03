// How to tint a rendered block, of which only the lines in the note and the texts that were drawn are known.
import { groupBy, unique } from "../basics/collections";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { originsOf } from "../text/origins";
import { spanAt, subtractSpans, type Span } from "../text/spans";
import { asTyped, secretParts, type SecretPart } from "./secret-parts";

export interface BlockTint {
  kind: SecretPart["kind"];
  /** Whether the block also has text that is no secret. */
  isPartial: boolean;
  /** Who may read it. Undefined if it only carries on the secret of the block above. */
  label?: string;
}

/** A stretch of one of the block's drawn texts. */
export interface WordTint extends Span {
  /** Which of them. */
  index: number;
  kind: SecretPart["kind"];
  /** Only the last stretch of a secret has it. */
  label?: string;
}

export interface Tints {
  block?: BlockTint;
  words: WordTint[];
}

interface Word extends Span {
  word: string;
}

const QUOTED_WORDS = 6;

function wordsIn(text: string, { start, end }: Span = { start: 0, end: text.length }): Word[] {
  return Array.from(text.slice(start, end).matchAll(/[\p{L}\p{N}]+/gu), ({ 0: word, index }) => ({
    word,
    start: start + index,
    end: start + index + word.length,
  }));
}

/** The drawn words of each of the parts. Undefined unless it is certain of every word whether it belongs to one. */
function wordTints(written: Word[], drawn: string[], parts: SecretPart[]): WordTint[] | undefined {
  const words = drawn.flatMap((text, index) => wordsIn(text).map((word) => ({ ...word, index })));
  const folded = (some: Word[]): string[] => some.map(({ word }) => word.toLowerCase());
  const partsOf = originsOf(folded(words), folded(written))?.map((origins) =>
    unique(origins.map((origin) => spanAt(parts, written[origin]?.start ?? -1))),
  );
  if (!partsOf || partsOf.some(({ length }) => length > 1)) return undefined;

  const tints = new Map(parts.map((part): [SecretPart, WordTint[]] => [part, []]));
  for (const [nth, { index, start, end }] of words.entries()) {
    const part = partsOf[nth]?.[0];
    const own = part && tints.get(part);
    const last = own?.at(-1);
    if (last?.index === index) last.end = end;
    else if (part) own?.push({ index, start, end, kind: part.kind });
  }
  for (const [{ readers }, own] of tints) {
    const last = own.at(-1);
    if (!last) return undefined;
    last.label = readers;
  }
  return [...tints.values()].flat().map((tint) => withPunctuation(drawn[tint.index] ?? "", tint));
}

/** Marks between a secret and the space around it go with it. Those that touch another word may be that word's. */
function withPunctuation(text: string, tint: WordTint): WordTint {
  const before = /^\s*[^\s\p{L}\p{N}]*$|\s([^\s\p{L}\p{N}]*)$/u.exec(text.slice(0, tint.start));
  const after = /^[^\s\p{L}\p{N}]*(?:[\s?!»]*$|(?=\s))/u.exec(text.slice(tint.end))?.[0] ?? "";
  return { ...tint, start: tint.start - (before?.[1] ?? before?.[0] ?? "").length, end: tint.end + after.length };
}

/**
 * Gives the tints of the block from line `first` to line `last`, both counted from 0, which was drawn as the texts
 * `drawn`. Where its secret words cannot be found among those, the block's label quotes them.
 */
export function blockTints(
  campaign: Campaign,
  stored: Entity,
  text: string,
): (first: number, last: number, drawn?: string[]) => Tints {
  const parts = secretParts(campaign, stored, text);
  const { comments } = asTyped(stored, text).note;
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  // A comment is not drawn at all.
  const visibleIn = (span: Span): Word[] => subtractSpans(span, comments).flatMap((piece) => wordsIn(text, piece));

  return (first, last, drawn = []) => {
    const block = { start: lineStarts[first] ?? text.length, end: lineStarts[last + 1] ?? text.length };
    const written = visibleIn(block);
    const byPart = groupBy(written, ({ start }) => spanAt(parts, start));
    const secrets = [...byPart.keys()].filter((part) => part !== undefined);
    // A rule has no words, and is tinted only so that it leaves no gap in a secret.
    const main = written.length > 0 ? secrets[0] : spanAt(parts, block.start);
    const carriesOn = main !== undefined && visibleIn({ start: main.start, end: block.start }).length > 0;
    if (!main || (written.length === 0 && !carriesOn)) return { words: [] };
    const isPartial = byPart.has(undefined);
    const inner = isPartial ? secrets : secrets.filter(({ readers }) => readers !== main.readers);
    const words = inner.length > 0 ? wordTints(written, drawn, inner) : [];
    if (isPartial && words) return { words };

    const quoting = (part: SecretPart): string => {
      const own = (byPart.get(part) ?? []).map(({ word }) => word);
      return `${part.readers}: “${own.slice(0, QUOTED_WORDS).join(" ")}${own.length > QUOTED_WORDS ? "…" : ""}”`;
    };
    const labels = [...(isPartial || carriesOn ? [] : [main.readers]), ...(words ? [] : inner.map(quoting))];
    return { block: { kind: main.kind, isPartial, label: labels.join(" · ") || undefined }, words: words ?? [] };
  };
}
