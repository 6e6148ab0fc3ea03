import { groupBy } from "../../../basics/collections";
import { memoInSteps, type Steps } from "../../../basics/paced";
import { follow, named, type Campaign } from "../../../campaign/campaign";
import { acrossNotes, perNote } from "../../../campaign/claims/reading/caches";
import { auditedNotes } from "../../../campaign/claims/reading/notes";
import type { Entity } from "../../../campaign/entity";
import { findLinks, findPropertyLinks } from "../../../markdown/links";
import { pathKey } from "../../../vault/paths";
import { evidenceAt } from "../evidence";
import type { Evidence } from "../finding";
import type { LinkUse } from "../fixes";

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

const linksOf = perNote((campaign, source): { paths: string[]; troubled: TroubledLink[] } => {
  const { text, bodyStart, code, data } = source.note;
  const linked = new Set<string>();
  const troubled: TroubledLink[] = [];
  // Not `note.links`, which would keep every link of the vault in memory.
  for (const link of [...findPropertyLinks(data), ...findLinks(text, bodyStart, code)]) {
    const { target } = link;
    if (target === "") continue;
    const { trouble, path } = judge(campaign, target, source.path);
    if (path && path !== source.path) linked.add(path);
    if (trouble)
      troubled.push({ source, target, path, trouble, ...("field" in link ? { field: link.field } : { span: link }) });
  }
  return { paths: [...linked], troubled };
});

/** The other files that a note links to, each once. */
export function linkedPaths(campaign: Campaign, entity: Entity): string[] {
  return linksOf(campaign, entity).paths;
}

const allTroubled = acrossNotes((campaign, entity) => linksOf(campaign, entity).troubled);

/** The links with one kind of trouble, in groups that have the same target. */
export function troubledLinks(campaign: Campaign, trouble: Trouble): [TroubledLink, ...TroubledLink[]][] {
  const links = allTroubled(campaign).filter((link) => link.trouble === trouble);
  return [...groupBy(links, ({ target }) => pathKey(target)).values()] as [TroubledLink, ...TroubledLink[]][];
}

export function linkEvidence(uses: readonly LinkUse[]): Evidence[] {
  return uses.map((use) => evidenceAt(use, use.target));
}

/** The files that some other note links to. */
export const linkedFiles = memoInSteps(function* (campaign: Campaign): Steps<Set<string>> {
  const linked = new Set<string>();
  for (const source of auditedNotes(campaign)) {
    for (const path of linkedPaths(campaign, source)) linked.add(path);
    yield;
  }
  return linked;
});
