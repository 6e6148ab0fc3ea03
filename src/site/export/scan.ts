// The last check before a site is written. It knows nothing of how pages are made: it reads the finished files, and
// looks for real names and for phrases that the vault holds only in hidden material.
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { openingMarks, realNamesIn } from "../../campaign/people/real-names";
import { fromUtf8 } from "../../text/bytes";
import { wordsOf } from "../../text/fold";
import { utf8 } from "../../text/utf8";
import type { Site } from "../site";
import { hiddenPassages } from "./hidden";
import type { Material } from "./material";
import type { PhraseSet } from "./phrase-set";
import { eachPhrase, spellingOf } from "./phrases";
import type { Suspects, Watch } from "./sift";

export interface Leak {
  kind: "real name" | "hidden text";
  text: string;
  /** The file of the site that holds it. */
  address: string;
  /** The file of the vault that it came from. */
  path?: string;
  line?: number;
}

export interface Scan {
  /** What each file has to be sifted for. */
  watch: Watch;
  /** `source` is the path of the note or file that the site's file was made from. */
  check(address: string, suspects: Suspects[], source?: string): void;
  leaks(): Promise<Leak[]>;
}

interface Check<Found> {
  check(address: string, found: Found, source?: string): void;
  leaks(): Promise<Leak[]>;
}

const MOST_REPORTED = 20;

const textIn = (bytes: Uint8Array, start: number, end: number): string => fromUtf8(bytes.subarray(start, end)) ?? "";

function createNameScan(campaign: Campaign, site: Site): Check<string> {
  const find = realNamesIn(campaign);
  const found = new Map<string, Leak>();
  // The view leaves a name that may be a word or a character, and the audit reports it.
  const isPlainlyName = (word: string): boolean =>
    find(word).some(({ doubtful }) => !doubtful) && !/^([IVX]+|.)$/.test(word);
  return {
    check(address, text, path) {
      for (const { start, end, doubtful } of find(text)) {
        const name = text.slice(start, end);
        const isName = !doubtful && name.split(" ").some(isPlainlyName);
        if (isName && !found.get(name)?.path) found.set(name, { kind: "real name", text: name, address, path });
      }
    },
    leaks() {
      const ours = ` ${wordsOf([...site.said, ...site.view.types.keys(), "index page feed custom"].join(" "))} `;
      return Promise.resolve([...found.values()].filter(({ text }) => !ours.includes(` ${wordsOf(text)} `)));
    },
  };
}

/** Where a text holds a phrase letter for letter, with the rest of its first and last words. */
function wordsAround(text: string, phrase: string): string {
  const at = text.indexOf(phrase);
  const end = text.indexOf(" ", at + phrase.length);
  return at === -1 ? "" : text.slice(text.lastIndexOf(" ", at) + 1, end === -1 ? undefined : end);
}

function createPhraseScan(
  campaign: Campaign,
  material: Material,
  hidden: PhraseSet,
  site: Site,
  pace: Pace,
): Check<Suspects["phrases"]> {
  const { openIn } = material;
  const suspects = new Map<number, { text: string; address: string }>();
  const cleared = new Set<number>();
  /** Stops once no more than `enough` suspects are left. */
  function clear(texts: Iterable<string>, enough = 0): void {
    for (const text of texts) {
      eachPhrase(utf8(text), false, (key) => suspects.delete(key) && cleared.add(key), hidden);
      if (suspects.size <= enough) return;
    }
  }

  async function trace(): Promise<Leak[]> {
    const leaks: Leak[] = [];
    for (const { note, start, end } of await hiddenPassages(material, campaign.entities, pace)) {
      if (leaks.length >= MOST_REPORTED) break;
      await pace();
      const bytes = utf8(note.text.slice(start, end));
      let reported = false;
      eachPhrase(bytes, false, (key, from, to) => {
        const suspect = suspects.get(key);
        if (!suspect || spellingOf(suspect.text) !== spellingOf(textIn(bytes, from, to))) return;
        if (!reported)
          leaks.push({
            kind: "hidden text",
            ...suspect,
            path: note.path,
            line: note.lineAt(start + textIn(bytes, 0, from).length),
          });
        reported = true;
      });
    }
    return leaks;
  }

  return {
    check(address, found, source) {
      const before = suspects.size;
      for (const [key, text] of found)
        if (!cleared.has(key) && !suspects.has(key)) suspects.set(key, { text, address });
      // Nearly every suspect stands in the open part of the page's own note, which saves a search of all the others.
      const entity = suspects.size > before ? campaign.byPath.get(source ?? "") : undefined;
      if (!entity) return;
      const [open = ""] = openIn(entity);
      clear(
        found.map(([, text]) => wordsAround(open, text)),
        before,
      );
      if (suspects.size > before) clear(openIn(entity), before);
    },
    async leaks() {
      clear([...site.said, ...Object.values(site.settings.labels), site.view.title, site.settings.url]);
      // The rest mostly stand in teasers, which come from the sessions' records.
      for (const entity of suspects.size > 0 ? new Set([...material.told, ...campaign.entities]) : []) {
        if (suspects.size === 0) break;
        await pace();
        clear(openIn(entity));
      }
      return suspects.size > 0 ? trace() : [];
    },
  };
}

export function createScan(campaign: Campaign, material: Material, hidden: PhraseSet, site: Site, pace: Pace): Scan {
  const phrases = createPhraseScan(campaign, material, hidden, site, pace);
  const names = createNameScan(campaign, site);
  const ids = new Map<string, string>();
  site.addresses.forEach((address, id) => ids.set(address, id));
  return {
    watch: { hidden, marks: openingMarks(campaign) },
    check(address, suspects, source) {
      for (const found of suspects) {
        const path = found.page === undefined ? source : ids.get(found.page);
        phrases.check(address, found.phrases, path);
        if (found.words) names.check(address, found.words, path);
      }
    },
    leaks: async () => [...(await phrases.leaks()), ...(await names.leaks())].slice(0, MOST_REPORTED),
  };
}

export function describeLeak({ kind, text, address, path, line }: Leak): string {
  const from = path ? `${path}${line ? `, line ${line}` : ""}: ` : "";
  return kind === "real name"
    ? `${from}the real name "${text}" would be in ${address}. Take it out.`
    : `${from}"${text}" is hidden there, but would be in ${address}. Take it out of that file's source, or publish it.`;
}
