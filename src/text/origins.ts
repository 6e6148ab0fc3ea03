// Traces the words of a rendered text back to its source, without knowing how it was rendered.

/**
 * For each drawn word, every position in `written` that it may have come from. Rendering leaves words out, such as a
 * link's target, but keeps their order. A word that it made up has no position. Undefined if the order does not fit.
 */
export function originsOf(drawn: readonly string[], written: readonly string[]): number[][] | undefined {
  const known = new Set(written);
  const earliest: number[] = [];
  let next = 0;
  for (const word of drawn) {
    if (known.has(word)) next = written.indexOf(word, next) + 1;
    if (known.has(word) && next === 0) return undefined;
    earliest.push(next - 1);
  }

  const origins = drawn.map((): number[] => []);
  let latest = written.length;
  for (const [nth, word] of [...drawn.entries()].reverse()) {
    if (!known.has(word)) continue;
    latest = written.lastIndexOf(word, latest - 1);
    for (let at = earliest[nth] ?? 0; at <= latest; at++) if (written[at] === word) origins[nth]?.push(at);
  }
  return origins;
}
