// Groups the notes into the topics that deserve a map.
import { addTo, unique, tally } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import { hasType, storyNotes, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { allRelationships } from "../../../campaign/graph";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { wordsOf } from "../../../text/fold";
import { capitalize } from "../../../text/phrasing";
import { compareText } from "../../../text/strings";
import type { Proposal } from "../../../vault/draft";
import { fileNameOf, folderOf } from "../../../vault/paths";
import { tagKey } from "../tags";

export const FEWEST_NOTES = 5;
const MOST_MAPS_PER_NOTE = 3;

export interface Topic extends Pick<Proposal, "confidence"> {
  /** Identifies the topic from one run to the next. */
  key: string;
  title: string;
  /** What its notes have in common. It completes "Notes …". */
  common: string;
  notes: Entity[];
}

const TOWARD_HUB = ["located_at", "part_of", "member_of", "headquartered_at"];
const FROM_HUB = ["location_of", "contains", "has_member", "headquarters_of"];

/** Every possible topic, in order of priority: by type or else folder, then by place or faction, then by tag. */
async function allTopics(campaign: Campaign, pace: Pace): Promise<Topic[]> {
  const isMapped = (entity: Entity): boolean =>
    entity.canon !== "SUPERSEDED" &&
    !["index", "campaign", "kill", "rolls", "experience"].some((type) => hasType(campaign, entity, type));
  const notes = new Set(storyNotes(campaign).filter(isMapped));
  const topics = new Map<string, Topic>();
  function add(entity: Entity, key: string, given: string, shared: string): void {
    if (!topics.has(key)) {
      // A folder or a tag may be named after a player.
      const title = replaceRealNames(given, realNamesIn(campaign));
      const common = title === given ? shared : "that belong together";
      topics.set(key, {
        key,
        title,
        common,
        confidence: key.startsWith("folder") ? "inferred" : "explicit",
        notes: [],
      });
    }
    if (notes.has(entity)) topics.get(key)?.notes.push(entity);
  }
  for (const entity of notes) {
    await pace();
    const type = campaign.schema.types.get(entity.type ?? "");
    const folder = folderOf(entity.path);
    if (type) add(entity, `type/${type.name}`, type.plural, `of type \`${type.name}\``);
    else if (folder) add(entity, `folder/${folder}`, capitalize(fileNameOf(folder)), "that share a folder");
  }
  for (const { from, to, type } of allRelationships(campaign)) {
    await pace();
    const [member, hub] = FROM_HUB.includes(type) ? [to, from] : [from, to];
    if (!member || !hub || ![...TOWARD_HUB, ...FROM_HUB].includes(type)) continue;
    add(member, `note/${wordsOf(hub.name)}`, hub.name, "that belong to one place or faction");
  }
  for (const entity of notes) {
    await pace();
    for (const tag of entity.note.tags)
      add(entity, `tag/${tagKey(tag)}`, capitalize(tag.replaceAll("/", " - ")), `tagged \`${tag}\``);
  }
  return [...topics.values()];
}

/** Topics of enough notes, with no note in too many. One that nearly repeats another is left out. */
export async function topicsOf(campaign: Campaign, pace: Pace): Promise<Topic[]> {
  const mapsOf = new Map<Entity, Topic[]>();
  const byName = new Intl.Collator("en", { numeric: true });
  return flatMapPaced(await allTopics(campaign, pace), pace, (whole) => {
    const notes = unique(whole.notes).filter((note) => (mapsOf.get(note)?.length ?? 0) < MOST_MAPS_PER_NOTE);
    const shared = tally(notes.flatMap((note) => mapsOf.get(note) ?? []));
    const repeats = shared.some(([other, amount]) => amount >= 0.8 * Math.max(other.notes.length, notes.length));
    if (notes.length < FEWEST_NOTES || repeats) return [];
    const topic = {
      ...whole,
      notes: notes.sort((a, b) => byName.compare(a.name, b.name) || compareText(a.path, b.path)),
    };
    for (const note of notes) addTo(mapsOf, note, topic);
    return [topic];
  });
}
