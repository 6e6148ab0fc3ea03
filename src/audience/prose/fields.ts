// The properties that hold the chronicle's prose.
export const ALLEGIANCES = ["with", "against", "unknown"];

/** The property that says who wrote a note's generated prose. */
export const WRITER_FIELD = "prose_by";
/** In the ledger, a fingerprint of the path at which a note's prose was last written, which tells it from a copy. */
export const PLACE_SLOT = "@prose-at";

export interface ProseField {
  shape: "text" | "list" | "allegiance";
  /** Whether it is reported as missing when the plain writer has something to say and the note does not hold it. */
  expected?: boolean;
}

const EXPECTED: ProseField = { shape: "text", expected: true };
const TEXT: ProseField = { shape: "text" };
const LIST: ProseField = { shape: "list" };

const BY_TYPE = new Map<string, Record<string, ProseField>>([
  ["kill", { verse: EXPECTED, annotation: TEXT }],
  ["session", { title: EXPECTED, summary: EXPECTED, beats: LIST }],
  ["npc", { epithet: EXPECTED, allegiance: { shape: "allegiance" } }],
  ["chapter", { title: EXPECTED, epigraph: EXPECTED }],
  [
    "pc",
    { epithet: EXPECTED, kills_heading: TEXT, creed: TEXT, pack_line: TEXT, distinction: TEXT, distinction_note: TEXT },
  ],
  ["campaign", { tagline: TEXT, xp_line: TEXT, heading_for: TEXT, open_threads: LIST, closed_threads: LIST }],
]);

export const PROSE_FIELDS = [...new Set([...BY_TYPE.values()].flatMap((fields) => Object.keys(fields)))];

/** `lineage` is a type and its ancestors. */
export function proseFieldsOf(lineage: readonly string[]): Record<string, ProseField> {
  return lineage.map((type) => BY_TYPE.get(type)).find(Boolean) ?? {};
}
