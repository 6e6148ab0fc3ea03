// What Foundry's files have in common.
import { isRecord, memo } from "../../../basics/collections";
import type { ExportFile } from "../export";

export interface Placed {
  document: unknown;
  /** Its line or JSON path. */
  place: string;
}

/** A database only grows: a later line replaces or deletes the document with the same `_id`. */
export const documentsIn = memo(({ json, lines }: ExportFile): Placed[] => {
  if (!Array.isArray(json)) {
    const isWrapped = isRecord(json) && isRecord(json.actor);
    return [isWrapped ? { document: json.actor, place: "/actor" } : { document: json, place: "" }];
  }
  const current = new Map<unknown, Placed>();
  for (const [index, document] of (json as unknown[]).entries()) {
    const {
      _id: id = index,
      $$deleted,
      $$indexCreated,
    } = isRecord(document) ? document : ({} as Record<string, unknown>);
    if ($$deleted) current.delete(id);
    else if (!$$indexCreated)
      current.set(id ?? index, { document, place: lines ? `line ${lines[index]} ` : `/${index}` });
  }
  return [...current.values()];
});

/** The value at a dotted path. What a game system stores there differs with every version, so it is read loosely. */
export function valueAt(data: unknown, path: string): unknown {
  return path.split(".").reduce((inner, key) => (isRecord(inner) ? inner[key] : undefined), data) ?? undefined;
}
