// A three-way merge of a region, passage by passage. For each passage that the export last offered, the ledger holds
// two fingerprints: one of its Markdown, which shows the GM's edits, and one of its words, which shows the export's
// changes.
import { diffArrays } from "diff";
import { displayOf, findLinks } from "../../../markdown/links";
import { oneLine, unescapeMarkdown } from "../../../markdown/writing";
import { hash } from "../../../text/bytes";
import type { Span } from "../../../text/spans";
import { isOurs, markOf, mergeRegion, recall, remember, type Region } from "../../../vault/ledger";
import { readRegion, writeRegion } from "../../../vault/regions";
import { inStyleOf } from "./bullets";
import type { Filing } from "./filing";

const MARK_LENGTH = 5;

/**
 * The unit of the merge: the text up to any stop, or a table's row, with the space before it. These need not be true
 * sentences, but they must add up to the whole text, and must never change, since the ledger holds their fingerprints.
 */
const PASSAGE =
  /\s*(?:\|.*|(?:\[\[.*?\]\]|[^.!?\n]|[.!?]+(?![.!?]*["”’)]*(?:\s|$)))+(?:[.!?]+["”’)]*)?|[.!?]+["”’)]*)/g;

function passagesOf(text: string): string[] {
  return text.match(PASSAGE) ?? [];
}

/** Markdown that the plugin wrote, as the text that it was made from. */
export function plainText(markdown: string): string {
  let plain = "";
  let from = 0;
  for (const link of findLinks(markdown)) {
    plain += unescapeMarkdown(markdown.slice(from, link.start)) + displayOf(link);
    from = link.end;
  }
  return plain + unescapeMarkdown(markdown.slice(from));
}

const exactMark = (passage: string): string => hash(passage.replace(/\s+/g, "")).slice(-MARK_LENGTH);
const wordsMark = (passage: string): string => exactMark(plainText(passage));
const marksOf = (passage: string): string => exactMark(passage) + wordsMark(passage);

/** Passages that take the place of a span of the base's. */
interface Edit extends Span {
  passages: string[];
}

/** `kept` gives, for each passage of the base that is still there, how it reads now. */
function editsOf(
  base: string[],
  passages: string[],
  mark: (passage: string) => string,
): { edits: Edit[]; kept: Map<number, string> } {
  const edits: Edit[] = [];
  const kept = new Map<number, string>();
  let [at, from] = [0, 0];
  let open: Edit | undefined;
  for (const { added, removed, count } of diffArrays(base, passages.map(mark))) {
    if (!added && !removed) {
      for (const passage of passages.slice(from, (from += count))) kept.set(at++, passage);
      open = undefined;
      continue;
    }
    if (!open) edits.push((open = { start: at, end: at, passages: [] }));
    if (removed) open.end = at += count;
    else open.passages.push(...passages.slice(from, (from += count)));
  }
  return { edits: edits.flatMap(oneByOne), kept };
}

/** Splits an edit of several passages, so that a conflict over one does not hold back its neighbours. */
function oneByOne({ start, end, passages }: Edit): Edit[] {
  if (passages.length < end - start || start === end) return [{ start, end, passages }];
  const replaced = passages
    .slice(0, end - start)
    .map((passage, i) => ({ start: start + i, end: start + i + 1, passages: [passage] }));
  const added = passages.slice(end - start);
  return added.length > 0 ? [...replaced, { start: end, end, passages: added }] : replaced;
}

const wordsIn = ({ passages }: Edit): string => passages.map(wordsMark).join();

const targetsIn = (markdown: string): string[] => findLinks(markdown).map(({ target }) => target);

/** Renaming a note rewrites the links to it. That is no edit of the GM's, and the export's text has those links too. */
function isOnlyRelinked(edit: Edit, base: string[], theirs: string): boolean {
  const before = base.slice(edit.start, edit.end).map((marks) => marks.slice(MARK_LENGTH));
  const links = targetsIn(edit.passages.join(""));
  const areOffered = links.length > 0 && links.every((target) => targetsIn(theirs).includes(target));
  return wordsIn(edit) === before.join() && areOffered;
}

function mergePassages(base: string[], mine: string, theirs: string): { text: string; refused: string[] } {
  const { edits: own, kept: current } = editsOf(
    base.map((marks) => marks.slice(0, MARK_LENGTH)),
    passagesOf(mine),
    exactMark,
  );
  const offered = editsOf(
    base.map((marks) => marks.slice(MARK_LENGTH)),
    passagesOf(theirs),
    wordsMark,
  );
  const edits = new Set(own);
  const refused: string[] = [];
  for (const edit of offered.edits) {
    if (own.some((other) => other.start === edit.start && wordsIn(other) === wordsIn(edit))) continue;
    const overlapping = own.filter(({ start, end }) => start < edit.end && edit.start < end);
    const clash = overlapping.find((other) => !isOnlyRelinked(other, base, theirs));
    if (!clash) for (const relinked of overlapping) edits.delete(relinked);
    // What the export adds inside a passage that the GM rewrote goes after it.
    if (clash && edit.start === edit.end) edits.add({ ...edit, start: clash.end, end: clash.end });
    else if (clash) refused.push(plainText(edit.passages.join("")).trim());
    else edits.add(edit);
  }

  const merged: string[] = [];
  let at = 0;
  const copyUpTo = (end: number): void => {
    for (; at < end; at++) merged.push(withSpaceOf(current.get(at) ?? "", offered.kept.get(at)));
  };
  for (const { start, end, passages } of [...edits].sort((a, b) => a.start - b.start || a.end - b.end)) {
    copyUpTo(start);
    merged.push(...passages);
    at = end;
  }
  copyUpTo(base.length);
  return { text: merged.map(parted).join("").trim(), refused };
}

/** The export's passage has the current links. The space before it may be the GM's. */
function withSpaceOf(mine: string, theirs = mine): string {
  return exactMark(theirs) === exactMark(mine) ? mine : (/^\s*/.exec(mine)?.[0] ?? "") + theirs.trimStart();
}

/** A passage that used to come first has no space before it. */
function parted(passage: string): string {
  if (/^\s/.test(passage)) return passage;
  return (/^([-*|]|\d+\.) /.test(passage) ? "\n" : " ") + passage;
}

const passagesSlot = (name: string): string => `@${name}`;

function baseOf({ campaign }: Filing, id: string, name: string): string[] | undefined {
  return recall(campaign.ledger, id, passagesSlot(name))?.split(" ");
}

/** Updates a region, and keeps each passage in it that the GM changed, added or removed. */
export function fileRegion(filing: Filing, id: string, path: string, region: Region): void {
  const { draft, campaign, warnings } = filing;
  const { name, content } = region;
  const [base, mine] = [baseOf(filing, id, name), readRegion(draft.read(path) ?? "", name)];
  let refused: string[] = [];
  if (base && mine && !isOurs(campaign.ledger, id, `#${name}`, mine)) {
    const merged = inStyleOf(mine, content, (restyled) => {
      const result = mergePassages(base, restyled, content);
      refused = result.refused;
      return result.text;
    });
    if (merged !== mine) draft.edit(path, (text) => writeRegion(text, name, merged));
    remember(campaign.ledger, id, `#${name}`, markOf(content));
  } else {
    const differs = mergeRegion(draft, campaign.ledger, id, path, region).length > 0;
    refused = differs && wordsMark(mine ?? "") !== wordsMark(content) ? [plainText(content)] : [];
  }
  remember(campaign.ledger, id, passagesSlot(name), passagesOf(content).map(marksOf).join(" ") || undefined);
  for (const text of refused) {
    const change = text ? `the export now has "${oneLine(text).slice(0, 300)}"` : "the export no longer has it";
    warnings.push(`CONFLICT ${path}: you changed a passage of the ${name}, and ${change}. Yours is kept.`);
  }
}

/** Rewrites the passages of a region that are still as the plugin wrote them, with no export at hand. */
export function reviseRegion(
  filing: Filing,
  id: string,
  path: string,
  name: string,
  revise: (passage: string) => string,
): void {
  const { draft, campaign } = filing;
  const [base, mine] = [baseOf(filing, id, name), readRegion(draft.read(path) ?? "", name)];
  if (!base || !mine) return;
  const text = mine.replace(PASSAGE, (passage) => {
    const index = base.findIndex((marks) => marks.startsWith(exactMark(passage)));
    if (index === -1) return passage;
    const revised = revise(passage);
    base[index] = marksOf(revised);
    return revised;
  });
  if (text === mine) return;
  if (isOurs(campaign.ledger, id, `#${name}`, mine)) remember(campaign.ledger, id, `#${name}`, markOf(text));
  remember(campaign.ledger, id, passagesSlot(name), base.join(" "));
  draft.edit(path, (whole) => writeRegion(whole, name, text));
}
