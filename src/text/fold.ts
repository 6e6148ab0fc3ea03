/** Text as it is compared: no case, no accents, one kind of apostrophe. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^ -~]/.test(lower)) return lower;
  return lower
    .normalize("NFD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize("NFC")
    .replace(/[’‘ʼ]/g, "'")
    .replace(/ł/g, "l")
    .replace(/ø/g, "o");
}

const PLAIN_WORDS = /^[A-Za-z\d]{1,40}(?: [A-Za-z\d]{1,40}){0,9}$/;

/** The folded words of a name or heading, without emoji, markup or punctuation, joined by single spaces. */
export function wordsOf(text: string): string {
  if (PLAIN_WORDS.test(text)) return text.toLowerCase();
  return fold(text)
    .replace(/'|\ufe0f/g, "")
    .replace(/[^\p{L}\p{N}\p{M}]+/gu, " ")
    .trim();
}
