// What lets an audit after one edit skip the other 9,999 notes. Cached values name other notes by path, never by
// Entity, since those notes may have changed since.
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { memo } from "../../vault/collections";

interface Naming {
  entities: readonly Entity[];
  files: readonly string[];
}

const latest = new WeakMap<Campaign["schema"], Naming>();

function sameNaming(a: Entity, b: Entity | undefined): boolean {
  if (a === b) return true;
  const key = ({ path, name, type, canon, aliases }: Entity): string =>
    [path, name, type, canon, ...aliases].join("\n");
  return b !== undefined && key(a) === key(b);
}

/** One object for as long as the files, and each note's names, type and canon status, stay the same. */
const namingOf = memo(({ schema, entities, vault }: Campaign): Naming => {
  const last = latest.get(schema);
  const { files } = vault;
  const sameFiles = last?.files.length === files.length && files.every((path, i) => path === last.files[i]);
  const holds = sameFiles && entities.every((entity, i) => sameNaming(entity, last.entities[i]));
  const naming = holds ? last : { entities, files };
  naming.entities = entities;
  latest.set(schema, naming);
  return naming;
});

/** For what depends only on how notes are named and typed. */
export function perNaming<V>(compute: (campaign: Campaign) => V): (campaign: Campaign) => V {
  const cache = new WeakMap<Naming, V>();
  // Asked hundreds of thousands of times in a row for one snapshot, which is told by its list of notes.
  let last: { snapshot: unknown; value: V } | undefined;
  return (campaign) => {
    if (last?.snapshot === campaign.entities) return last.value;
    const naming = namingOf(campaign);
    if (!cache.has(naming)) cache.set(naming, compute(campaign));
    last = { snapshot: campaign.entities, value: cache.get(naming) as V };
    return last.value;
  };
}

/** For what depends on one note, and on how the others are named and typed. */
export function perNote<V>(compute: (campaign: Campaign, entity: Entity) => V): typeof compute {
  const cacheOf = perNaming(() => new Map<string, { entity: Entity; value: V }>());
  return (campaign, entity) => {
    const cache = cacheOf(campaign);
    let known = cache.get(entity.path);
    if (known?.entity !== entity) cache.set(entity.path, (known = { entity, value: compute(campaign, entity) }));
    return known.value;
  };
}
