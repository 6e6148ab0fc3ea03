// The vault's text in two heaps, hidden and open, read from the notes and not from the view that is being checked.
import { playerAudience } from "../../audience/audience";
import { labelOf } from "../../audience/open-links";
import { plainText } from "../../audience/player-text";
import type { Access } from "../../audience/visibility";
import { addTo } from "../../basics/collections";
import { hasType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { replaceLinks } from "../../markdown/links";
import { findTables } from "../../markdown/writing";
import { mergeSpans, subtractSpans, type Span } from "../../text/spans";
import { fieldOf, textsOf } from "../../vault/values";

export interface Material {
  /** The notes that hold the records of play. */
  told: Entity[];
  hiddenIn: (entity: Entity) => Span[];
  /** What players may read of a note, in each form that a page may give it. */
  openIn: (entity: Entity) => Iterable<string>;
}

/** What statistics and the timeline show, beside the properties on a card. */
const RECORD_FIELDS = ["creature", "victim", "method", "creature_type", "in_game_date", "game_date", "fc-date", "date"];

export function materialOf(campaign: Campaign, access: Access): Material {
  const audience = playerAudience(campaign, access);
  const records = new Map<Entity, Span[][]>();
  for (const { entity, spans } of access.passages) addTo(records, entity, spans);
  const passagesIn = (entity: Entity): (readonly Span[])[] => [audience.body(entity), ...(records.get(entity) ?? [])];

  function asRead(entity: Entity, markdown: string): string {
    return replaceLinks(markdown, (link) => {
      const target = audience.follow(link.target, entity.path);
      return labelOf(link, target && audience.sees(target) ? target : undefined);
    });
  }

  function* readings(entity: Entity, markdown: string): Iterable<string> {
    if (!markdown) return;
    yield markdown;
    const text = audience.rename(asRead(entity, markdown));
    yield text;
    yield plainText(text);
    yield audience.rename(plainText(markdown));
    // A teaser runs on past headings and tables.
    yield plainText(text.replace(/^[ \t]*(#|\||```).*|^[^\w\n]{0,20}\*\*[^*\n]*(\*\*)?:.*/gm, ""));
  }

  function shownIn(entity: Entity): string[] {
    const { data } = entity.note;
    const values = [...audience.fields(entity), ...RECORD_FIELDS].flatMap((field) => textsOf(fieldOf(data, field)));
    const hasTables = ["pc", "rolls", "experience"].some((type) => hasType(campaign, entity, type));
    const cells = hasTables ? findTables(audience.text(entity)).flatMap(({ rows }) => rows.flat()) : [];
    return [entity.name, ...entity.aliases, ...values, ...cells].map(audience.clean);
  }

  return {
    told: [...records.keys()],
    hiddenIn: (entity) =>
      subtractSpans({ start: 0, end: entity.note.text.length }, mergeSpans(passagesIn(entity).flat())),
    *openIn(entity) {
      const passages = passagesIn(entity).map((spans) => (spans.length > 0 ? audience.read(entity, spans) : ""));
      for (const passage of new Set(passages)) yield* readings(entity, passage);
      for (const value of audience.sees(entity) ? shownIn(entity) : []) yield* readings(entity, value);
    },
  };
}
