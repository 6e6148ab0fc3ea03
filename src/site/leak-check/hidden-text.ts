// Looks in the finished files for text that the vault holds only where players may not read it.
import { memo, sum } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import { spanAt } from "../../text/spans";
import type { Note } from "../../vault/note";
import { HashSet } from "./hash-set";
import type { Check, CheckedFile, Leak } from "./leak";
import { markedIn, type NoteParts } from "./note-parts";
import { forEachPhrase, isSamePhrase, wholeOf } from "./phrases";
import { tracersIn, withTracers, type Suspect } from "./tracers";

export interface HiddenTextOptions {
  campaign: Campaign;
  notes: NoteParts[];
  /** Text that the site may show although no open part of a note holds it, such as its labels and its pages' names. */
  alsoOpen: string[];
  /** Goes through the export again, in memory, for a changed campaign. */
  rehearse: (campaign: Campaign) => Promise<Rehearsal>;
  pace: Pace;
}

export interface Rehearsal {
  partsOf: (path: string) => NoteParts | undefined;
  files: { address: string; render: () => string }[];
}

/** By hash: a phrase as the site spells it. */
type Phrases = Map<number, string>;

const CHARACTERS_PER_WORD = 6;

/** Gives a test of whether a phrase stands in hidden text and in no open text. */
async function onlyHiddenPhrases({ notes, alsoOpen, pace }: HiddenTextOptions): Promise<(hash: number) => boolean> {
  const characters = sum(notes.map(({ hidden }) => sum(hidden.map(({ start, end }) => end - start))));
  const [hidden, openToo] = [new HashSet(characters / CHARACTERS_PER_WORD), new HashSet()];
  const addHidden = (hash: number): void => hidden.add(hash);
  const addOpen = (hash: number): void => void (hidden.has(hash) && openToo.add(hash));
  for (const parts of notes) {
    await pace();
    for (const span of parts.hidden) forEachPhrase(parts.note.text, span, addHidden);
  }
  for (const parts of notes) {
    await pace();
    for (const span of parts.open) forEachPhrase(parts.note.text, span, addOpen, true);
  }
  for (const text of alsoOpen) forEachPhrase(text, wholeOf(text), addOpen, true);
  return (hash) => hidden.has(hash) && !openToo.has(hash);
}

/** Where hidden text holds the phrases. Of overlapping ones only the first counts. */
async function placesOf(phrases: Phrases, { notes, pace }: HiddenTextOptions): Promise<Suspect[]> {
  const suspects: Suspect[] = [];
  for (const { note, hidden } of phrases.size > 0 ? notes : []) {
    await pace();
    let lastEnd = 0;
    const visit = (hash: number, start: number, end: number): void => {
      const onSite = phrases.get(hash);
      const text = onSite !== undefined && start >= lastEnd ? note.text.slice(start, end) : "";
      if (!text || !isSamePhrase(text, onSite ?? "")) return;
      // The first word may be a property's key or a label, which a tracer in front of it would change.
      suspects.push({ note, offset: start + text.indexOf(" ") + 1, text });
      lastEnd = end;
    };
    for (const span of hidden) forEachPhrase(note.text, span, visit);
  }
  return suspects;
}

/** Each line of a disputed secret is suspect, even one that is too short to hold a phrase. */
function disputedLines({ note, disputed }: NoteParts): Suspect[] {
  return disputed.flatMap(({ start, end }) =>
    [...note.text.slice(start, end).matchAll(/[\p{L}\p{N}].*/gu)].map(({ 0: line, index }) => ({
      note,
      offset: start + index + line.trimEnd().lastIndexOf(" ") + 1,
      text: line.trimEnd().slice(0, 60),
    })),
  );
}

function toLeak({ note, offset, text }: Suspect, address: string): Leak {
  return { kind: "hidden text", text, address, path: note.path, line: note.lineAt(offset) };
}

/** Keeps the first leak of each line. */
function oneForEachLine(leaks: Leak[]): Leak[] {
  const lines = new Map<string, Leak>();
  for (const leak of leaks) if (!lines.has(`${leak.line} ${leak.path}`)) lines.set(`${leak.line} ${leak.path}`, leak);
  return [...lines.values()];
}

/** The suspects whose tracers reach one of the files that `isWorthRendering` picks. */
async function confirm(
  suspects: Suspect[],
  isWorthRendering: (address: string) => boolean,
  { campaign, rehearse, pace }: HiddenTextOptions,
): Promise<Leak[]> {
  if (suspects.length === 0) return [];
  const { partsOf, files } = await rehearse(withTracers(campaign, suspects));
  // A tracer can open the text around it, as when that text was hidden for repeating a template. It then proves nothing.
  const stillHidden = new Set(
    [...new Set(suspects.map(({ note }) => note.path))]
      .flatMap((path) => partsOf(path) ?? [])
      .flatMap(({ note, hidden }) => hidden.flatMap(({ start, end }) => tracersIn(note.text.slice(start, end)))),
  );
  const leaks: Leak[] = [];
  for (const { address, render } of files.filter((file) => isWorthRendering(file.address))) {
    await pace();
    for (const number of tracersIn(render()))
      if (stillHidden.has(number)) leaks.push(toLeak(suspects[number] as Suspect, address));
  }
  return leaks;
}

export async function checkHiddenText(options: HiddenTextOptions): Promise<Check> {
  const { campaign, notes } = options;
  const isOnlyHidden = await onlyHiddenPhrases(options);
  const inPages: Phrases = new Map();
  const suspectPages = new Set<string>();
  const styleSheets = new Map<string, Phrases>();

  function read({ address, text }: CheckedFile): void {
    // The words in an image are as public as the image.
    if (address.startsWith("images/")) return;
    if (address.endsWith(".css")) styleSheets.set(address, new Map());
    const found = styleSheets.get(address) ?? inPages;
    forEachPhrase(text, wholeOf(text), (hash, start, end) => {
      if (!isOnlyHidden(hash)) return;
      found.set(hash, text.slice(start, end));
      suspectPages.add(address);
    });
  }

  /** The GM's style sheet is copied, so no tracer can reach it. A hidden note may well keep a copy of it, but no secret does. */
  async function leaksInStyleSheets(): Promise<Leak[]> {
    const marked = memo((note: Note) => markedIn(campaign, note));
    const leaks: Leak[] = [];
    for (const [address, phrases] of styleSheets) {
      for (const suspect of await placesOf(phrases, options))
        if (spanAt(marked(suspect.note), suspect.offset)) leaks.push(toLeak(suspect, address));
    }
    return leaks;
  }

  async function leaks(): Promise<Leak[]> {
    const disputed = notes.flatMap(disputedLines);
    const suspects = [...disputed, ...(await placesOf(inPages, options))];
    const confirmed = await confirm(suspects, (address) => disputed.length > 0 || suspectPages.has(address), options);
    return oneForEachLine([...confirmed, ...(await leaksInStyleSheets())]);
  }
  return { read, leaks };
}
