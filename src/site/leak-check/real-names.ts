// Looks in the finished files for the real names of the people at the table.
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { knowsRealNames, realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { wordsOf } from "../../text/fold";
import type { Check, CheckedFile, Leak } from "./leak";
import type { NoteParts } from "./note-parts";

export interface RealNameOptions {
  campaign: Campaign;
  notes: NoteParts[];
  /** The site's title and the names of its pages. */
  titles: string[];
  /** The site's own labels and dates, known once its pages are rendered. A player may be called April. */
  ownWords: () => string[];
  pace: Pace;
}

export function checkRealNames({ campaign, notes, titles, ownWords, pace }: RealNameOptions): Check {
  const findNames = realNamesIn(campaign);
  const found = new Map<string, Leak>();
  /** Returns false for an initial, a numeral, and a name such as Will that is also a word. */
  const isNameAnywhere = (word: string): boolean =>
    !/^([IVX]+|.)$/.test(word) && findNames(word).some(({ doubtful }) => !doubtful);

  function read({ address, text, source }: CheckedFile): void {
    if (!knowsRealNames(campaign)) return;
    for (const { start, end, doubtful } of findNames(text)) {
      const name = text.slice(start, end);
      if (doubtful || found.get(name)?.path || !name.split(" ").some(isNameAnywhere)) continue;
      found.set(name, { kind: "real name", text: name, address, path: source });
    }
  }

  function excuseNamesIn(text: string): void {
    const words = ` ${wordsOf(text.replace(/['’]s\b/g, ""))} `;
    for (const name of found.keys()) if (words.includes(` ${wordsOf(name)} `)) found.delete(name);
  }

  /**
   * Where a character shares a player's name, the name is left in the text on purpose, and the audit reports it. A page
   * may then show it without the words around it that told the two apart, and that is no leak.
   */
  async function leaks(): Promise<Leak[]> {
    excuseNamesIn(ownWords().join("\n"));
    const openTexts = (): string[] =>
      notes.flatMap(({ note, open }) => open.map(({ start, end }) => note.text.slice(start, end)));
    for (const text of found.size > 0 ? [...titles, ...openTexts()] : []) {
      await pace();
      if (found.size > 0) excuseNamesIn(replaceRealNames(text, findNames));
    }
    return [...found.values()];
  }
  return { read, leaks };
}
