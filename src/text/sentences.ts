// Where one sentence of Markdown gives way to the next.

/** A stop, the marks that close it, and the space before a capital or a link. "Approx. 40 miles" goes on. */
const END = /[.!?…]["'”’»)*_]*\s+(?=["'“‘«¿¡(*_]*[\p{Lu}\p{Lo}[])|[。！？]」?/gu;
const ABBREVIATION = /(?:^|[^\p{L}\p{N}'’])(?:Mrs?|Ms|Dr|Prof|St|Sra?|Lt|Sgt|Capt|vs|\p{L})$/u;
/** To cut one of these would leave half of its marks in each sentence. */
const UNBROKEN = /\[\[[^[\]\n]*\]\]|`[^`\n]*`|\*\*[^*\n]*\*\*/g;
const INNER_STOP = /[.!?…。！？](?!["'”’»)_]*\*\*$)/g;

export function sentencesOf(text: string): string[] {
  const masked = text.replace(UNBROKEN, (marked) => marked.replace(INNER_STOP, ","));
  const starts = [...masked.matchAll(END)]
    .filter(({ index }) => text[index] !== "." || !ABBREVIATION.test(text.slice(Math.max(0, index - 5), index)))
    .map(({ index, 0: end }) => index + end.length);
  return [0, ...starts].map((start, index) => text.slice(start, starts[index]).trim()).filter(Boolean);
}
