import { addTo, groupBy } from "../../../basics/collections";
import { follow, named, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { untilNamesChange } from "../../../campaign/name-cache";
import { findLinks, findPropertyLinks } from "../../../markdown/links";
import { createNumbering } from "../../../text/numbering";
import { pathKey } from "../../../vault/paths";
import { atSpot } from "../evidence";
import type { Evidence } from "../finding";
import type { LinkUse } from "../fixes";
import { acrossNotes, perNote } from "./caches";
import { auditedNotes } from "./notes";

export type Trouble = "broken" | "ambiguous" | "alias" | "superseded";

export interface TroubledLink extends LinkUse {
  trouble: Trouble;
  /** The file that it is taken to mean. */
  path?: string;
}

type Verdict = Pick<TroubledLink, "path"> & { trouble?: Trouble };

function judge(campaign: Campaign, target: string, from: string): Verdict {
  const { vault, byPath } = campaign;
  const opened = vault.resolve(target, from);
  const path = opened ?? follow(campaign, target, from)?.path;
  if (!path) return { trouble: named(campaign, target).length > 1 ? "ambiguous" : "broken" };
  if (byPath.get(path)?.canon === "SUPERSEDED") return { path, trouble: "superseded" };
  if (!opened) return { path, trouble: "alias" };
  if (vault.meansOne(target)) return { path };
  const isExact = target.includes("/") && [path, path.slice(0, -3)].map(pathKey).includes(pathKey(target));
  return !isExact && vault.candidates(target).length > 1 ? { path, trouble: "ambiguous" } : { path };
}

/** Files are known by number, and so is each usual link, which means the same from every note. */
const tablesOf = untilNamesChange(() => ({
  files: createNumbering(),
  targets: createNumbering(),
  sound: [] as number[],
}));

const linksOf = perNote((campaign, source): { files: number[]; troubled: TroubledLink[] } => {
  const { text, bodyStart, code, data } = source.note;
  const { files, targets, sound } = tablesOf(campaign);
  const own = files.numberOf(source.path);
  const linked = new Set<number>();
  const troubled: TroubledLink[] = [];
  // Not `note.links`, which would keep every link of the vault in memory.
  for (const link of [...findPropertyLinks(data), ...findLinks(text, bodyStart, code)]) {
    const { target } = link;
    if (target === "") continue;
    const number = targets.numberOf(target);
    let file = (sound[number] ??= -1);
    if (file === -1) {
      const { trouble, path } = judge(campaign, target, source.path);
      if (path) file = files.numberOf(path);
      if (trouble)
        troubled.push({ source, target, path, trouble, ...("field" in link ? { field: link.field } : { span: link }) });
      else if (!target.includes("/")) sound[number] = file;
    }
    if (file !== -1 && file !== own) linked.add(file);
  }
  return { files: [...linked], troubled };
});

/** The other files that a note links to, each once. */
export function linkedPaths(campaign: Campaign, entity: Entity): string[] {
  const { texts } = tablesOf(campaign).files;
  return linksOf(campaign, entity).files.map((file) => texts[file] as string);
}

const allTroubled = acrossNotes((campaign, entity) => linksOf(campaign, entity).troubled);

/** The links with one kind of trouble, in groups that have the same target. */
export function troubledLinks(campaign: Campaign, trouble: Trouble): [TroubledLink, ...TroubledLink[]][] {
  const links = allTroubled(campaign).filter((link) => link.trouble === trouble);
  return [...groupBy(links, ({ target }) => pathKey(target)).values()] as [TroubledLink, ...TroubledLink[]][];
}

export function linkEvidence(uses: readonly LinkUse[]): Evidence[] {
  return uses.map((use) => atSpot(use, use.target));
}

const allLinked = acrossNotes((campaign, entity) => [linksOf(campaign, entity).files]);
const tallyOf = untilNamesChange(() => ({ counted: [] as number[][], linkers: [] as number[] }));

/** How many files are linked to, and how many notes link to one. Only changed notes are counted again. */
export function linkCounts(campaign: Campaign): { linked: number; countOf: (path: string) => number } {
  const { counted, linkers } = tallyOf(campaign);
  const [all, { files }] = [allLinked(campaign), tablesOf(campaign)];
  while (linkers.length < files.texts.length) linkers.push(0);
  all.forEach((linked, position) => {
    if (counted[position] === linked) return;
    for (const file of counted[position] ?? []) (linkers[file] as number)--;
    for (const file of linked) (linkers[file] as number)++;
    counted[position] = linked;
  });
  return { linked: linkers.filter(Boolean).length, countOf: (path) => linkers[files.numberOf(path)] ?? 0 };
}

/** The notes that link to each of the given ones. */
export function linkersOf(campaign: Campaign, notes: readonly Entity[]): Map<string, Entity[]> {
  const linkers = new Map<string, Entity[]>();
  const [all, { files }] = [allLinked(campaign), tablesOf(campaign)];
  const wanted = new Set(notes.map(({ path }) => files.numberOf(path)));
  for (const [position, source] of wanted.size > 0 ? auditedNotes(campaign).entries() : []) {
    for (const file of all[position] ?? []) if (wanted.has(file)) addTo(linkers, files.texts[file], source);
  }
  return linkers;
}
