// Measures the vault as a body of linked notes. Whether its story holds together is the audits' business.
import { sum, tally } from "../../../basics/collections";
import { type Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { follow, hasType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { playedSessions } from "../../../campaign/sessions/sessions";
import { daysBetween, readRealDate } from "../../../conventions/real-dates";
import { sessionStamp } from "../../../conventions/session-number";
import { DRAFT_ID_PREFIX } from "../../../vault/ledger";
import { pathKey } from "../../../vault/paths";
import { fieldOf } from "../../../vault/values";
import { regionsIn } from "../note-text/regions";
import { clustersOf, partsOf, type Neighbours } from "./link-graph";

export const STALE = { days: 180, sessions: 5 };
const HUBS = 10;
const SMALLEST_CLUSTER = 4;

export interface Health {
  notes: readonly Entity[];
  /** How many pairs of notes are linked. */
  links: number;
  orphans: Entity[];
  /** The targets that the most notes link to come first. */
  broken: { target: string; from: Entity[] }[];
  /** These three lists put the best linked first. */
  stubs: Entity[];
  stale: Entity[];
  hubs: Entity[];
  untagged: Entity[];
  untyped: Entity[];
  unreadable: Entity[];
  /** The most used first. */
  tags: [tag: string, notes: number][];
  clusters: Entity[][];
  /** Groups of notes with no link to the largest group. */
  islands: Entity[][];
  degree: (entity: Entity) => number;
}

/** Goes by the note's own stamps. File times say nothing once a vault has been synced or cloned. */
function isStale(campaign: Campaign, entity: Entity): boolean {
  const { data } = entity.note;
  if (!hasType(campaign, entity, "entity") || entity.canon === "SUPERSEDED") return false;
  const asOf = sessionStamp(fieldOf(data, "asOfSession"));
  if (asOf !== undefined) return (playedSessions(campaign).at(-1)?.number ?? 0) - asOf >= STALE.sessions;
  const updated = readRealDate(fieldOf(data, "lastUpdated", "updated", "modified"));
  return updated !== undefined && daysBetween(updated, campaign.today) > STALE.days;
}

/** The plugin's maps, lists and drafts link to everything, so they would hide each orphan and pass for hubs. */
function isDerived({ id, type, canon, note }: Entity): boolean {
  if (id?.startsWith(DRAFT_ID_PREFIX)) return canon === "DRAFT";
  return type === "index" && regionsIn(note).length > 0;
}

async function readLinks(
  campaign: Campaign,
  notes: Entity[],
  pace: Pace,
): Promise<{ neighbours: Neighbours<Entity>; broken: Health["broken"] }> {
  const neighbours: Neighbours<Entity> = new Map(notes.map((entity) => [entity, new Set()]));
  const broken = new Map<string, Health["broken"][number]>();
  for (const [entity, linked] of neighbours) {
    await pace();
    for (const { target } of [...entity.note.links, ...entity.note.propertyLinks]) {
      const to = follow(campaign, target, entity.path);
      if (to && to !== entity && neighbours.get(to)?.add(entity)) linked.add(to);
      if (to ?? campaign.vault.resolve(target, entity.path)) continue;
      const entry = broken.get(pathKey(target)) ?? { target, from: [] };
      if (entry.from.at(-1) !== entity) entry.from.push(entity);
      broken.set(pathKey(target), entry);
    }
  }
  return { neighbours, broken: [...broken.values()].sort((a, b) => b.from.length - a.from.length) };
}

export async function measureHealth(campaign: Campaign, pace: Pace): Promise<Health> {
  const notes = storyNotes(campaign).filter((entity) => !isDerived(entity));
  const { neighbours, broken } = await readLinks(campaign, notes, pace);
  const degree = (entity: Entity): number => neighbours.get(entity)?.size ?? 0;
  const bestLinked = (some: readonly Entity[]): Entity[] => [...some].sort((a, b) => degree(b) - degree(a));
  const stale = await flatMapPaced(notes, pace, (entity) => (isStale(campaign, entity) ? entity : []));
  const tags = await flatMapPaced(notes, pace, ({ note }) => [...note.tags]);
  const clusters = await clustersOf(neighbours, pace);
  return {
    notes,
    links: sum(notes.map(degree)) / 2,
    orphans: notes.filter((entity) => degree(entity) === 0),
    broken,
    stubs: bestLinked(notes.filter(({ canon }) => canon === "STUB")),
    stale: bestLinked(stale),
    hubs: bestLinked(notes.filter((entity) => degree(entity) > 2)).slice(0, HUBS),
    untagged: notes.filter(({ note }) => note.tags.length === 0),
    untyped: notes.filter(({ type }) => !campaign.schema.types.has(type ?? "")),
    unreadable: notes.filter(({ note }) => note.problem),
    tags: tally(tags.sort()),
    clusters: clusters.filter(({ length }) => length >= SMALLEST_CLUSTER).map(bestLinked),
    islands: partsOf(neighbours)
      .slice(1)
      .filter(({ length }) => length > 1)
      .map(bestLinked),
    degree,
  };
}
