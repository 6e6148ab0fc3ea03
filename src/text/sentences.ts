// Cuts Markdown or plain text into sentences.

/** A stop, its closing marks, and the space before a letter or a link, which is captured. "Approx. 40 miles" is not cut. */
const END = /[.!?…]["'”’»)*_]*\s+(?=["'“‘«¿¡(*_]*([\p{L}[]))|[。！？]」?/gu;
const ABBREVIATION = /(?:^|[^\p{L}\p{N}'’])(?:Mrs?|Ms|Dr|Prof|St|Sra?|Lt|Sgt|Capt|vs|\p{L})$/u;
/** Links, code and bold text are never cut, since half of their marks would end up in each sentence. */
const UNBROKEN = /\[\[[^[\]\n]*\]\]|`[^`\n]*`|\*\*[^*\n]*\*\*/g;
const INNER_STOP = /[.!?…。！？](?!["'”’»)_]*\*\*$)/g;

/** The offset of each sentence but the first. With `anyCase`, a sentence need not open with a capital. */
export function sentenceStarts(text: string, { anyCase = false } = {}): number[] {
  const masked = text.replace(UNBROKEN, (marked) => marked.replace(INNER_STOP, ","));
  return [...masked.matchAll(END)]
    .filter(({ 1: next = "" }) => anyCase || !/\p{Ll}/u.test(next))
    .filter(({ index }) => text[index] !== "." || !ABBREVIATION.test(text.slice(Math.max(0, index - 5), index)))
    .map(({ index, 0: end }) => index + end.length);
}

export function sentencesOf(text: string): string[] {
  const starts = sentenceStarts(text);
  return [0, ...starts].map((start, index) => text.slice(start, starts[index]).trim()).filter(Boolean);
}
