// Divides each note into what players may read and what they may not. It reads the notes, not the view that is checked.
import { playerAudience } from "../../audience/audience";
import { secretsOf } from "../../audience/open-parts";
import { opened } from "../../audience/revealed";
import type { Access } from "../../audience/visibility";
import { addTo } from "../../basics/collections";
import { hasType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { mergeSpans, subtractSpans, type Span } from "../../text/spans";
import type { Note } from "../../vault/note";
import { keyOf } from "../../vault/values";
import { yamlEntries } from "../../vault/yaml";
import { markedSecrets } from "./marked-secrets";
import { wholeOf } from "./phrases";

/** Each list of spans is sorted. `open` and `hidden` together cover the note. */
export interface NoteParts {
  note: Note;
  open: Span[];
  hidden: Span[];
  /** The hidden spans that audience/ takes for open although they are marked as secret. Normally there are none. */
  disputed: Span[];
}

/** The statistics and the timeline show these properties, beside those that a note's page shows. */
const RECORD_FIELDS = ["creature", "victim", "method", "creature_type", "in_game_date", "game_date", "fc-date", "date"];
/** The statistics show what the tables in such notes say. */
const TYPES_WITH_OPEN_TABLES = ["pc", "rolls", "experience"];

/** The crude reader knows no characters. So for one player it is given the note with that player's secrets opened. */
export function markedIn(campaign: Campaign, note: Note): Span[] {
  const { text, bodyStart } = campaign.readBy ? opened(campaign, note).note : note;
  return mergeSpans(markedSecrets(text, bodyStart, campaign.config.public_headings));
}

function propertySpans({ text, bodyStart }: Note, fields: string[]): Span[] {
  const keys = fields.map(keyOf);
  return yamlEntries(text.slice(0, bodyStart)).filter(({ key }) => keys.includes(keyOf(key)));
}

function openTableRows(campaign: Campaign, entity: Entity): Span[] {
  if (!TYPES_WITH_OPEN_TABLES.some((type) => hasType(campaign, entity, type))) return [];
  const { note } = entity;
  const rows = [...note.text.matchAll(/^.*\|.*$/gm)]
    .map(({ 0: row, index }) => ({ start: index, end: index + row.length }))
    .filter(({ start }) => start >= note.bodyStart);
  // Among rolls, the heading "GM" only says who rolled, so nothing but a plain mark hides a row there.
  const secrets = hasType(campaign, entity, "rolls") ? [] : secretsOf(campaign, entity);
  return without(note, rows, [...secrets, ...markedIn(campaign, note)]);
}

const restOf = (note: Note, spans: Span[]): Span[] => subtractSpans(wholeOf(note.text), mergeSpans(spans));
const without = (note: Note, spans: Span[], cuts: Span[]): Span[] => restOf(note, [...restOf(note, spans), ...cuts]);

export function noteDivider(campaign: Campaign, access: Access): (entity: Entity) => NoteParts {
  const audience = playerAudience(campaign, access);
  const records = new Map<string, Span[]>();
  for (const { entity, spans } of access.passages) for (const span of spans) addTo(records, entity.note.path, span);
  // The heading of a session within a note is its page's title.
  for (const {
    night: { note, heading },
  } of access.records.keys())
    if (heading) addTo(records, note.path, { start: heading.start, end: heading.contentStart });

  return (entity) => {
    const { note } = entity;
    const shown = [...audience.body(entity), ...(records.get(note.path) ?? [])];
    const marked = shown.length > 0 ? markedIn(campaign, note) : [];
    const details = audience.sees(entity)
      ? [
          ...propertySpans(note, [
            ...audience.fields(entity),
            ...RECORD_FIELDS,
            ...(hasType(campaign, entity, "session") ? ["alias", "aliases"] : []),
          ]),
          ...openTableRows(campaign, entity),
        ]
      : [];
    const open = without(note, [...shown, ...details], marked);
    return { note, open, hidden: restOf(note, open), disputed: without(note, marked, restOf(note, shown)) };
  };
}
