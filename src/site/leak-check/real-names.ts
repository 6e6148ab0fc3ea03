// Looks in the finished files for the real names of the people at the table.
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { knowsRealNames, realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { wordsOf } from "../../text/fold";
import { extensionOf } from "../../vault/paths";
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

/** A tag, with the text of any attribute that is shown to a reader, or an element whose content is not shown. */
const MARKUP =
  /<[^>]*? (?:alt|aria-label|title|description" content|title" content)="([^">]*)"[^>]*>|<(style|pubDate|guid|link)(?: [^>]*)?>[^<]*<\/\2>|<[^>]*>/g;

/** What a reader could find in a file. The words of its markup are no names. */
function readableText({ address, content }: CheckedFile): string {
  const extension = extensionOf(address);
  if (extension === "css") return content.match(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g)?.join("\n") ?? "";
  // Each entry of the search index opens with a page's address, which may have been cut in the middle of a word.
  if (extension === "js") return content.replace(/^\["[^"]*"|\\./gm, "\n");
  return content.replace(MARKUP, "\n$1\n").replace(/&(amp;)?\w+;/g, " ");
}

export function checkRealNames({ campaign, notes, titles, ownWords, pace }: RealNameOptions): Check {
  const findNames = realNamesIn(campaign);
  const found = new Map<string, Leak>();
  /** Returns false for an initial, a numeral, and a name such as Will that is also a word. */
  const isNameAnywhere = (word: string): boolean =>
    !/^([IVX]+|.)$/.test(word) && findNames(word).some(({ doubtful }) => !doubtful);

  function read(file: CheckedFile): void {
    if (!knowsRealNames(campaign)) return;
    const text = readableText(file);
    for (const { start, end, doubtful } of findNames(text)) {
      const name = text.slice(start, end);
      if (doubtful || found.get(name)?.path || !name.split(" ").some(isNameAnywhere)) continue;
      found.set(name, { kind: "real name", text: name, address: file.address, path: file.source });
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
