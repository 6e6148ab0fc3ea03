import { plainText } from "../campaign/view/player-text";

/** The sentences of Markdown. A bullet counts as one. */
export function sentencesOf(markdown: string): string[] {
  const lines = plainText(markdown.replace(/^(#+ |\|).*$/gm, "")).split("\n");
  return lines
    .flatMap((line) =>
      line
        .replace(/([.!?]["”’]?)\s+(?=["“]?\p{Lu})/gu, "$1\n")
        .replace(/\b(Mr|Mrs|Ms|Dr|St)\.\n/g, "$1. ")
        .split("\n"),
    )
    .map((sentence) => sentence.trim())
    .filter((sentence) => /\p{L}/u.test(sentence))
    .map((sentence) => (/[.!?…:]["”’]?$/.test(sentence) ? sentence : `${sentence}.`));
}

/** The first sentence, and those that name the most, in their own order. */
export function extract(sentences: readonly string[], names: readonly string[], most: number): string[] {
  const weight = (sentence: string, index: number): number =>
    index === 0 ? 99 : names.filter((name) => sentence.includes(name)).length;
  const ranked = sentences.map((sentence, index) => ({ sentence, index, weight: weight(sentence, index) }));
  const chosen = ranked.sort((a, b) => b.weight - a.weight).slice(0, most);
  return chosen.sort((a, b) => a.index - b.index).map(({ sentence }) => sentence);
}
