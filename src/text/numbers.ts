// The numbers that a text states.
const UNITS =
  "zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen".split(
    " ",
  );
const TENS = "twenty thirty forty fifty sixty seventy eighty ninety".split(" ");
const NUMBER_WORDS = new Map([
  ...UNITS.map((word, value) => [word, value] as const),
  ...TENS.map((word, index) => [word, index * 10 + 20] as const),
]);
const SCALES = new Map([
  ["dozen", 12],
  ["hundred", 100],
  ["thousand", 1000],
]);
const NUMBER_WORD = `(?:${[...NUMBER_WORDS.keys(), ...SCALES.keys()].join("|")})\\b`;
const NUMBER = new RegExp(`\\b\\d+(?:,\\d{3})*(?:\\.\\d+)?|\\b${NUMBER_WORD}(?:[ -]${NUMBER_WORD})*`, "gi");

function valueOf(written: string): number {
  if (/^\d/.test(written)) return Number(written.replaceAll(",", ""));
  let [thousands, rest] = [0, 0];
  for (const word of written.toLowerCase().split(/[ -]/)) {
    const scale = SCALES.get(word);
    rest = scale ? (rest || 1) * scale : rest + (NUMBER_WORDS.get(word) ?? 0);
    if (scale === 1000) [thousands, rest] = [rest, 0];
  }
  return thousands + rest;
}

/** In digits or in English words. "One" is passed over, since it is seldom a count. */
export function numbersIn(text: string): number[] {
  return (text.match(NUMBER) ?? []).filter((written) => written.toLowerCase() !== "one").map(valueOf);
}

/** The text with digits in place of its English number words. */
export function inDigits(text: string): string {
  return text.replace(NUMBER, (written) => (/^\d/.test(written) ? written : String(valueOf(written))));
}
