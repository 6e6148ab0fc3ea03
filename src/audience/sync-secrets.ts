// Either side of a sync conflict may be the one in which the GM made something secret. Until the copy is gone, what it
// hides is hidden in the original too.
import { groupBy, memo } from "../basics/collections";
import type { Campaign } from "../campaign/campaign";
import { wordsOf } from "../text/fold";
import { sentenceStarts } from "../text/sentences";
import { subtractSpans, type Span } from "../text/spans";
import type { Note } from "../vault/note";
import type { Vault } from "../vault/vault";

const copiesByOriginal = memo(({ copies }: Vault) => groupBy(copies, ({ original }) => original));

export function syncCopiesOf({ vault }: Campaign, { path }: Note): Note[] {
  return (copiesByOriginal(vault).get(path) ?? []).map(({ note }) => note);
}

function sentencesIn({ text }: Note, { start, end }: Span): (Span & { words: string })[] {
  return [...text.slice(start, end).matchAll(/.+/g)].flatMap(({ 0: line, index }) => {
    const cuts = [...new Set([0, ...sentenceStarts(line, { anyCase: true }), line.length])];
    return cuts.slice(1).map((to, nth) => {
      const from = cuts[nth] ?? 0;
      return { start: start + index + from, end: start + index + to, words: wordsOf(line.slice(from, to)) };
    });
  });
}

/** The sentences that are open in a note, and that a conflict copy of it has made secret in whole or in part. */
export function secretsOfCopies(campaign: Campaign, note: Note): Span[] {
  const secretsIn = (version: Note): Span[] => version.secrets(campaign.schema.isSecretHeading).spans;
  const openIn = (version: Note): Span[] =>
    subtractSpans({ start: version.bodyStart, end: version.text.length }, secretsIn(version));
  return syncCopiesOf(campaign, note).flatMap((copy) => {
    const open = new Set(openIn(copy).flatMap((span) => sentencesIn(copy, span).map(({ words }) => words)));
    const hidden = secretsIn(copy).flatMap((span) => sentencesIn(copy, span).map(({ words }) => ` ${words} `));
    const isHidden = (words: string): boolean =>
      hidden.some((secret) => secret.includes(` ${words} `) || (secret.trim() !== "" && ` ${words} `.includes(secret)));
    return openIn(note)
      .flatMap((span) => sentencesIn(note, span))
      .filter(({ words }) => words !== "" && !open.has(words) && isHidden(words));
  });
}
