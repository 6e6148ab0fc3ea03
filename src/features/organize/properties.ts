// Proposes the properties that notes lack.
import type { Pace } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import { storyNotes, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { createTyper, type Hint } from "../../conventions/note-types/classify";
import { emptyValue } from "../../conventions/schema/templates";
import { sessionNumberIn } from "../../conventions/session-number";
import { listed } from "../../text/phrasing";
import type { Proposal } from "../../vault/draft";
import { fieldOf, keyOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";

function evidence({ type }: Entity, { type: own, hint }: { type: string | null; hint?: Hint }): string {
  // A party or a series of sessions is recognised from many notes together.
  if (type !== own) return "the notes around it";
  if (hint?.key) return `its ${hint.key} property`;
  if (hint?.tag) return `its tag #${hint.tag}`;
  return hint?.folder ? `its folder, ${hint.folder}` : "its name";
}

/** A `type` that means something else to the GM, such as a creature's, is never replaced. */
function missingProperties(campaign: Campaign, { note, type: name }: Entity): Properties {
  const type = campaign.schema.types.get(name ?? "");
  if (!type || type.name === "index" || note.problem) return {};
  const missing: Properties = fieldOf(note.data, "type") === undefined ? { type: type.name } : {};
  const number = sessionNumberIn(note.name);
  if (
    type.name === "session" &&
    number !== undefined &&
    fieldOf(note.data, "session_number", "session", "sessionNum", "number") === undefined
  ) {
    missing.session_number = number;
  }
  const present = [...Object.keys(note.data), ...Object.keys(missing)].map(keyOf);
  for (const field of type.required)
    if (!present.includes(keyOf(field))) missing[field] = emptyValue(type.fields[field]);
  return missing;
}

export function proposeProperties(campaign: Campaign, pace: Pace): Promise<Proposal[]> {
  const typer = createTyper(campaign.schema);
  return flatMapPaced(storyNotes(campaign), pace, (entity) => {
    const missing = missingProperties(campaign, entity);
    if (Object.keys(missing).length === 0) return [];
    const proposal: Proposal = {
      title: `Add ${listed(Object.keys(missing))} to ${entity.name}`,
      reason: missing.type
        ? `It is of type ${entity.type}, going by ${evidence(entity, typer(entity.note))}.`
        : `A note of type ${entity.type} should have it.`,
      confidence: "explicit",
      path: entity.path,
      apply: (draft) => draft.setProperties(entity.path, missing),
    };
    return [proposal];
  });
}
