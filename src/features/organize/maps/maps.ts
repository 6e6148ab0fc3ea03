// A map of content is a private note whose marked region lists a topic's notes.
import { addTo, tally } from "../../../basics/collections";
import { type Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import type { Campaign } from "../../../campaign/campaign";
import { ledgerOf } from "../../../campaign/editing/draft-ledger";
import type { Entity } from "../../../campaign/entity";
import { readAhead } from "../../../campaign/read-ahead";
import { wikiLink } from "../../../markdown/links";
import { bullets, paragraphs, section } from "../../../markdown/writing";
import { count } from "../../../text/phrasing";
import { createDraft, type Draft, type Proposal } from "../../../vault/draft";
import { ID_FIELD, isOurs, markOf, mergeRegion } from "../../../vault/ledger";
import { joinPath, stemOf } from "../../../vault/paths";
import { composeNote } from "../../../vault/properties";
import { readRegion } from "../../../vault/regions";
import { describeNote } from "../generated/describe-note";
import { noteTextFor } from "../generated/note-text";
import { FEWEST_NOTES, topicsOf, type Topic } from "./topics";

const MOST_LINKS = 20;
const MOST_RELATED = 5;
const REGION = "map";
const ID_PREFIX = "map/";

interface MapNote {
  id: string;
  path: string;
  notes: Entity[];
  /** The maps that it is split into. Only a map without parts lists notes. */
  parts: MapNote[];
  whole?: MapNote;
}

/** Runs of about the same length: as few as will hold the notes, and no more than a map may list. */
function split(notes: Entity[]): Entity[][] {
  const runs = Math.min(MOST_LINKS, Math.ceil(notes.length / MOST_LINKS));
  const edge = (run: number): number => Math.ceil((run * notes.length) / runs);
  return runs < 2 ? [] : Array.from({ length: runs }, (_, run) => notes.slice(edge(run), edge(run + 1)));
}

function planMaps(campaign: Campaign, existing: Map<string, Entity>, topics: Topic[]): Map<Topic, MapNote> {
  const folder = joinPath(campaign.config.campaign_folder, "Maps of content");
  const names = createDraft(campaign.vault);
  function plan(id: string, title: string, suffix: string, notes: Entity[]): MapNote {
    let path = existing.get(id)?.path;
    if (!path) names.create((path = names.freePath(folder, `${title} MOC${suffix}`)), "");
    const parts = split(notes).map((run, i) =>
      plan(`${id}/${i + 1}`, title, `${suffix}${suffix ? "." : " "}${i + 1}`, run),
    );
    const map: MapNote = { id, path, notes, parts };
    for (const part of parts) part.whole = map;
    return map;
  }
  return new Map(topics.map((topic) => [topic, plan(ID_PREFIX + topic.key, topic.title, "", topic.notes)]));
}

const withParts = (map: MapNote): MapNote[] => [map, ...map.parts.flatMap(withParts)];

function contentOf(campaign: Campaign, topic: Topic, map: MapNote, related: MapNote[]): string {
  const { link, text } = noteTextFor(campaign, createDraft(campaign.vault));
  const about = (note: Entity): string =>
    text(describeNote(campaign, note) || (campaign.schema.types.get(note.type ?? "")?.label ?? "Note"));
  const toMap = ({ path }: MapNote): string => wikiLink(campaign.vault.targetFor(path), stemOf(path));
  const range = ({ notes }: MapNote): string => text(`${notes[0]?.name} to ${notes.at(-1)?.name}`);
  const lines =
    map.parts.length > 0
      ? map.parts.map((part) => `${toMap(part)}: ${count(part.notes.length, "note")}, ${range(part)}`)
      : map.notes.map((note) => `${link(note)}: ${about(note)}`);
  return paragraphs(
    map.whole ? `Part of ${toMap(map.whole)}.` : `Notes ${topic.common}.`,
    bullets(lines),
    section("Related maps", bullets(related.map(toMap))),
  );
}

/** The maps that share the most notes with this one. */
function relatedTo(map: MapNote, mapsOf: Map<Entity, MapNote[]>): MapNote[] {
  const others = map.notes.flatMap((note) => mapsOf.get(note) ?? []).filter((other) => other !== map);
  return tally(others)
    .slice(0, MOST_RELATED)
    .map(([other]) => other);
}

interface Writing {
  id: string;
  path: string;
  content: string;
}

function write(campaign: Campaign, draft: Draft, { id, path, content }: Writing): void {
  const ledger = ledgerOf(draft, campaign);
  if (!draft.exists(path)) {
    // A map names hidden notes, so it is never published.
    draft.create(path, composeNote({ type: "index", publish: false, [ID_FIELD]: id }));
    ledger.notes.delete(id);
  }
  mergeRegion(draft, ledger, id, path, { name: REGION, content });
}

/** Maps to make or bring up to date. One that the GM has edited or deleted is left so. */
export async function mapProposals(
  campaign: Campaign,
  pace: Pace,
): Promise<{ proposals: Proposal[]; edited: string[] }> {
  await readAhead(campaign, pace);
  const { ledger } = campaign;
  const existing = new Map(
    campaign.entities.flatMap((one) => (one.id?.startsWith(ID_PREFIX) ? [[one.id, one] as const] : [])),
  );
  const isDeleted = (id: string): boolean => ledger.notes.has(id) && !existing.has(id);
  const topics = (await topicsOf(campaign, pace)).filter(({ key }) => !isDeleted(ID_PREFIX + key));
  const planned = planMaps(campaign, existing, topics);
  const mapsOf = new Map<Entity, MapNote[]>();
  for (const [{ confidence }, map] of planned) {
    if (confidence === "explicit") for (const note of map.notes) addTo(mapsOf, note, map);
  }

  const edited: string[] = [];
  const proposals: Proposal[] = [];
  function isDue({ id, path, content }: Writing): boolean {
    const note = existing.get(id)?.note;
    const region = note && readRegion(note.text, REGION);
    if (!note || markOf(region) === markOf(content)) return !note;
    if (!isOurs(ledger, id, `#${REGION}`, region)) edited.push(path);
    return edited.at(-1) !== path;
  }
  function offer(about: Omit<Proposal, "apply">, writings: Writing[]): void {
    const due = writings.filter(isDue);
    if (due.length > 0)
      proposals.push({ ...about, apply: (draft) => due.forEach((one) => write(campaign, draft, one)) });
  }

  for (const [topic, map] of planned) {
    const writings = await flatMapPaced(withParts(map), pace, (part) => ({
      ...part,
      content: contentOf(campaign, topic, part, part === map ? relatedTo(map, mapsOf) : []),
    }));
    const title = `${existing.has(map.id) ? "Update" : "Make"} the map of ${topic.title}`;
    offer(
      {
        title,
        reason: `${count(topic.notes.length, "note")} ${topic.common}.`,
        confidence: topic.confidence,
        path: map.path,
      },
      writings,
    );
  }
  const wanted = new Set([...planned.values()].flatMap(withParts).map(({ id }) => id));
  for (const [id, { path, name }] of existing) {
    const reason = `Its notes are now fewer than ${FEWEST_NOTES}, or are on other maps.`;
    const content = "This map is no longer needed. You can delete it.";
    if (!wanted.has(id))
      offer({ title: `Empty ${name}`, reason, confidence: "explicit", path }, [{ id, path, content }]);
  }
  return { proposals, edited };
}
