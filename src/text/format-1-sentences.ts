// How the release that wrote format 1 cut sentences. Vaults hold fingerprints of those sentences, so these functions
// never change, and serve only to recognise such a fingerprint. All else uses `sentences.ts`.

/** The sentences that generated prose names as its sources in the ledger. */
export function format1ProseSentences(text: string): string[] {
  return text
    .replace(/([.!?…]["”’»]?)\s+(?=["“«¿¡]?\p{Lu})|([。！？]」?)/gu, "$1$2\n")
    .replace(/(\b(?:Mr|Mrs|Ms|Dr|St|Sr|Sra|Lt|Capt|Sgt|vs)|(?:^|\s)\p{Lu})\.\n/gu, "$1. ")
    .split("\n");
}

/** Where sentences start in the quotes that a dismissed finding was fingerprinted with. */
export function format1QuoteStarts(line: string): number[] {
  return [...line.matchAll(/[.!?]["”’)]* (?=[\p{Lu}["“*])/gu)]
    .filter(({ index }) => !/\b(Mrs?|Ms|Dr|St|Lt|Sgt|Capt|Prof|\p{Lu})$/u.test(line.slice(0, index)))
    .map(({ index, 0: end }) => index + end.length);
}
