import { follow, named, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { perNaming } from "../../campaign/naming";
import { addTo, groupBy } from "../../vault/collections";
import { findLinks, findPropertyLinks } from "../../vault/links";
import { pathKey } from "../../vault/paths";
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
  const isExact = target.includes("/") && [path, path.slice(0, -3)].map(pathKey).includes(pathKey(target));
  return !isExact && vault.candidates(target).length > 1 ? { path, trouble: "ambiguous" } : { path };
}

/** The path for each usual link, which means the same from every note. A Map is slower with keys cut from a text. */
const soundLinks = perNaming(() => Object.create(null) as Record<string, string | undefined>);

export const linksOf = perNote((campaign, source): { targets: string[]; troubled: TroubledLink[] } => {
  const { text, bodyStart, code, data } = source.note;
  const sound = soundLinks(campaign);
  const targets = new Set<string>();
  const troubled: TroubledLink[] = [];
  // Not `note.links`, which would keep every link of the vault in memory.
  for (const link of [...findPropertyLinks(data), ...findLinks(text, bodyStart, code)]) {
    const { target } = link;
    if (target === "") continue;
    let path = sound[target];
    if (path === undefined) {
      const verdict = judge(campaign, target, source.path);
      const { trouble } = verdict;
      path = verdict.path;
      if (trouble)
        troubled.push({ source, target, path, trouble, ...("field" in link ? { field: link.field } : { span: link }) });
      else if (!target.includes("/")) sound[target] = path;
    }
    if (path && path !== source.path) targets.add(path);
  }
  return { targets: [...targets], troubled };
});

const allTroubled = acrossNotes((campaign, entity) => linksOf(campaign, entity).troubled);

/** The links with one kind of trouble, in groups that have the same target. */
export function troubledLinks(campaign: Campaign, trouble: Trouble): [TroubledLink, ...TroubledLink[]][] {
  const links = allTroubled(campaign).filter((link) => link.trouble === trouble);
  return [...groupBy(links, ({ target }) => pathKey(target)).values()] as [TroubledLink, ...TroubledLink[]][];
}

export function linkEvidence(uses: readonly LinkUse[]): Evidence[] {
  return uses.map((use) => atSpot(use, use.target));
}

const allTargets = acrossNotes((campaign, entity) => [linksOf(campaign, entity).targets]);
const tallyOf = perNaming(() => ({ counted: [] as string[][], linkers: new Map<string, number>() }));

/** For each file that is linked to, how many notes do. Only changed notes are counted again. */
export function linkCounts(campaign: Campaign): ReadonlyMap<string, number> {
  const { counted, linkers } = tallyOf(campaign);
  const tally = (path: string, change: number): void => {
    const count = (linkers.get(path) ?? 0) + change;
    if (count > 0) linkers.set(path, count);
    else linkers.delete(path);
  };
  allTargets(campaign).forEach((targets, position) => {
    if (counted[position] === targets) return;
    for (const path of counted[position] ?? []) tally(path, -1);
    for (const path of targets) tally(path, 1);
    counted[position] = targets;
  });
  return linkers;
}

/** The notes that link to each of the given ones. */
export function linkersOf(campaign: Campaign, notes: readonly Entity[]): Map<string, Entity[]> {
  const linkers = new Map<string, Entity[]>();
  const wanted = new Set(notes.map(({ path }) => path));
  const targets = allTargets(campaign);
  for (const [position, source] of wanted.size > 0 ? auditedNotes(campaign).entries() : []) {
    for (const path of targets[position] ?? []) if (wanted.has(path)) addTo(linkers, path, source);
  }
  return linkers;
}
