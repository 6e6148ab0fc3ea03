// Most edits leave every note's names and type as they were, so what depends on those alone outlives a snapshot.
// Such a value names notes by path or by position, never by Entity, since those notes may have changed since.
import { memo } from "../basics/collections";
import { escapeRegExp } from "../text/strings";
import { isInside, stemOf } from "../vault/paths";
import type { Entity } from "./entity";
import type { Campaign } from "./snapshot";

interface Naming {
  entities: readonly Entity[];
  files: readonly string[];
}

const latest = new WeakMap<Campaign["schema"], Naming>();

function sameLists<T>(these: readonly T[], those: readonly T[], same?: (a: T, b: T) => boolean): boolean {
  return these.length === those.length && these.every((one, i) => one === those[i] || same?.(one, those[i] as T));
}

function sameNaming(a: Entity, b: Entity): boolean {
  const marks = ({ path, name, type, canon, aliases }: Entity): unknown[] => [path, name, type, canon, ...aliases];
  return sameLists(marks(a), marks(b));
}

/** Every note but the reports, which come and go with audits. */
export const namedNotes = memo(({ entities }: Campaign) => entities.filter(({ type }) => type !== "report"));

/** Whether the files are the same, but for reports that no note could be linking to. */
function sameFiles(campaign: Campaign, earlier: readonly string[]): boolean {
  const { files } = campaign.vault;
  if (sameLists(files, earlier)) return true;
  const [before, now] = [new Set(earlier), new Set(files)];
  const changed = [...files.filter((path) => !before.has(path)), ...earlier.filter((path) => !now.has(path))];
  if (!changed.every((path) => isInside(path, campaign.config.reports_folder))) return false;
  const names = new RegExp(changed.map((path) => escapeRegExp(stemOf(path))).join("|"), "i");
  return !namedNotes(campaign).some(({ note, path }) => names.test(note.text) || names.test(path));
}

/** One object for as long as the files, and each note's names, type and canon status, stay the same. */
const namingOf = memo((campaign: Campaign): Naming => {
  const now = { entities: namedNotes(campaign), files: campaign.vault.files };
  const last = latest.get(campaign.schema);
  const holds = last && sameLists(now.entities, last.entities, sameNaming) && sameFiles(campaign, last.files);
  const naming = holds ? Object.assign(last, now) : now;
  latest.set(campaign.schema, naming);
  return naming;
});

/** For what depends only on how notes are named and typed. */
export function untilNamesChange<V>(compute: (campaign: Campaign) => V): (campaign: Campaign) => V {
  const cache = new WeakMap<Naming, V>();
  return memo((campaign: Campaign) => {
    const naming = namingOf(campaign);
    if (!cache.has(naming)) cache.set(naming, compute(campaign));
    return cache.get(naming) as V;
  });
}

type Notes = (campaign: Campaign) => readonly Entity[];

/** Of notes that are chosen by their naming, those that pass a test of it. */
export function selectNotes(
  from: Notes,
  test: (entity: Entity, campaign: Campaign) => boolean,
): (campaign: Campaign) => Entity[] {
  const passesIn = untilNamesChange((campaign) => from(campaign).map((entity) => test(entity, campaign)));
  return memo((campaign: Campaign): Entity[] => {
    const passes = passesIn(campaign);
    return from(campaign).filter((_, position) => passes[position]);
  });
}

/** Looks up such notes by keys that their naming gives them. `index` gives each key the positions of its notes. */
export function indexNotes(
  from: Notes,
  index: (notes: readonly Entity[], campaign: Campaign) => Map<string, number[]>,
) {
  const positionsIn = untilNamesChange((campaign) => index(from(campaign), campaign));
  const listsIn = memo((_: Campaign) => new Map<string, Entity[]>());
  return (campaign: Campaign, key: string): readonly Entity[] => {
    const lists = listsIn(campaign);
    let list = lists.get(key);
    if (!list) {
      const [notes, positions = []] = [from(campaign), positionsIn(campaign).get(key)];
      lists.set(key, (list = positions.map((position) => notes[position] as Entity)));
    }
    return list;
  };
}
