// What each note says for itself, apart from what its template or a plugin put there.
import { addTo, memo } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import type { Entity } from "../../../campaign/entity";
import { nameKey } from "../names/forms";

export type OwnLines = (entity: Entity) => Set<string>;

/** A line that stands under this many different names comes from a template. */
const TEMPLATE_USES = 3;

const linesIn = memo(({ note }: Entity): Set<string> => {
  const lines = note.body.replace(/^[> ]*```(dataview\w*|base|query|button)[^]*?```/gm, "").split("\n");
  return new Set(lines.map((line) => line.trim()).filter((line) => /^[^#]*\p{L}/u.test(line)));
});

export async function ownLinesOf(notes: Entity[], pace: Pace): Promise<OwnLines> {
  const names = new Map<string, string[]>();
  for (const entity of notes) {
    await pace();
    // Copies of one note count once.
    const name = nameKey(entity.note.name).replace(/^copy of | (\d+|copy)\b.*| \S*conflict.*/g, "");
    for (const line of linesIn(entity)) {
      const known = names.get(line) ?? [];
      if (known.length < TEMPLATE_USES && !known.includes(name)) addTo(names, line, name);
    }
  }
  const isOwn = (line: string): boolean => (names.get(line)?.length ?? 0) < TEMPLATE_USES;
  return memo((entity: Entity) => new Set([...linesIn(entity)].filter(isOwn)));
}
