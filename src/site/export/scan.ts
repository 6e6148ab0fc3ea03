// The last check before a site is written. It knows nothing of how pages are made: it reads the finished files, and
// looks for real names and for phrases that the vault holds only in hidden material.
import type { Campaign } from "../../campaign/campaign";
import { playersOf } from "../../campaign/players";
import { realNamesIn } from "../../campaign/real-names";
import type { Exposure } from "../../campaign/view/visibility";
import { sum } from "../../vault/collections";
import type { Note } from "../../vault/note";
import type { Pace } from "../../vault/pace";
import { extensionOf } from "../../vault/paths";
import type { Span } from "../../vault/spans";
import { fromUtf8, wordsOf } from "../../vault/text";
import type { Site } from "../site";
import { utf8 } from "../utf8";
import { materialOf } from "./material";
import { eachPhrase, phraseSet, spellingOf } from "./phrases";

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
  /** `source` is the path of the note or file that it was made from, and `bytes` the content, if it is at hand. */
  check(address: string, content: string, source?: string, bytes?: Uint8Array): void;
  leaks(): Promise<Leak[]>;
}

const MOST_REPORTED = 20;

const textIn = (bytes: Uint8Array, start: number, end: number): string => fromUtf8(bytes.subarray(start, end)) ?? "";

/** What a reader could find in a file, less the markup, whose words are no names. */
function wordsIn(address: string, content: string): string {
  const extension = extensionOf(address);
  if (extension === "css") return content.match(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g)?.join("\n") ?? "";
  if (extension === "js") return content;
  const spoken = (tag: string): string =>
    / (?:alt|aria-label|title|description" content|title" content)="([^"]*)"/.exec(tag)?.[1] ?? "";
  return content
    .replace(/<(style|pubDate|guid|link)(?: [^>]*)?>[^<]*<\/\1>|<[^>]*>/g, (tag) => `\n${spoken(tag)}\n`)
    .replace(/&(amp;)?\w+;/g, " ");
}

function createNameScan(campaign: Campaign, site: Site): Scan {
  const find = realNamesIn(campaign);
  const found = new Map<string, Leak>();
  // The view leaves a name that may be a word or a character, and the audit reports it.
  const isPlainlyName = (word: string): boolean =>
    find(word).some(({ doubtful }) => !doubtful) && !/^([IVX]+|.)$/.test(word);
  return {
    check(address, content, path) {
      const text = `${address.replace(/^.*\/|\.\w+$/g, "").replaceAll("-", " ")}\n${wordsIn(address, content)}`;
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

async function createPhraseScan(campaign: Campaign, exposure: Exposure, site: Site, pace: Pace): Promise<Scan> {
  const { hiddenIn, openIn } = materialOf(campaign, exposure);
  const passages: (Span & { note: Note })[] = [];
  for (const entity of campaign.entities) {
    await pace();
    for (const { start, end } of hiddenIn(entity)) passages.push({ note: entity.note, start, end });
  }
  const hidden = phraseSet(sum(passages.map(({ start, end }) => end - start)));
  for (const { note, start, end } of passages) {
    await pace();
    eachPhrase(utf8(note.text.slice(start, end)), false, hidden.add);
  }

  const suspects = new Map<number, { text: string; address: string }>();
  const cleared = new Set<number>();
  /** Stops once no more than `enough` suspects are left. */
  function clear(texts: Iterable<string>, enough = 0): void {
    for (const text of texts) {
      eachPhrase(utf8(text), false, (key) => suspects.delete(key) && cleared.add(key));
      if (suspects.size <= enough) return;
    }
  }

  async function trace(): Promise<Leak[]> {
    const leaks: Leak[] = [];
    for (const { note, start, end } of passages) {
      if (suspects.size === 0 || leaks.length >= MOST_REPORTED) break;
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
    check(address, content, source, bytes = utf8(content)) {
      // The words in an image are as public as the image.
      if (extensionOf(address) === "svg") return;
      const before = suspects.size;
      eachPhrase(bytes, true, (key, start, end) => {
        if (hidden.has(key) && !cleared.has(key) && !suspects.has(key))
          suspects.set(key, { text: textIn(bytes, start, end), address });
      });
      // Nearly every suspect stands in the open part of the page's own note, which saves a search of all the others.
      const entity = suspects.size > before ? campaign.byPath.get(source ?? "") : undefined;
      if (entity) clear(openIn(entity), before);
    },
    async leaks() {
      clear([...site.said, ...Object.values(site.settings.labels), site.view.title, site.settings.url]);
      // The rest mostly stand in teasers, which come from the sessions' records.
      const told = [...exposure.records.values()].map(({ entity }) => entity);
      for (const entity of new Set([...told, ...campaign.entities])) {
        if (suspects.size === 0) break;
        await pace();
        clear(openIn(entity));
      }
      return trace();
    },
  };
}

export async function createScan(campaign: Campaign, exposure: Exposure, site: Site, pace: Pace): Promise<Scan> {
  const scans = [await createPhraseScan(campaign, exposure, site, pace)];
  if (playersOf(campaign).length > 0) scans.push(createNameScan(campaign, site));
  const ids = new Map([...site.addresses].map(([id, address]) => [address, id]));

  function check(address: string, content: string, source?: string, bytes?: Uint8Array): void {
    if (!address.startsWith("search/")) return scans.forEach((scan) => scan.check(address, content, source, bytes));
    for (const [page = "", ...texts] of JSON.parse(
      content.slice(content.indexOf("["), content.lastIndexOf(")")),
    ) as string[][]) {
      for (const scan of scans) scan.check(address, texts.join("\n"), ids.get(page));
    }
  }
  return {
    check,
    leaks: async () => (await Promise.all(scans.map((scan) => scan.leaks()))).flat().slice(0, MOST_REPORTED),
  };
}

export function describeLeak({ kind, text, address, path, line }: Leak): string {
  const from = path ? `${path}${line ? `, line ${line}` : ""}: ` : "";
  return kind === "real name"
    ? `${from}the real name "${text}" would be in ${address}. Take it out.`
    : `${from}"${text}" is hidden there, but would be in ${address}. Take it out of that file's source, or publish it.`;
}
