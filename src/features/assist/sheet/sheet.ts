import type { SchemaObject } from "ajv";
import { hasType, named, type Campaign } from "../../../campaign/campaign";
import { sheetProperties } from "../../../campaign/stats/character-sheet";
import { folderFor } from "../../../conventions/schema/schema";
import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, orNull, TEXT } from "../../../model/schemas";
import { hash } from "../../../text/bytes";
import { wordsOf } from "../../../text/fold";
import type { Proposal } from "../../../vault/draft";
import { joinPath, safeFileName } from "../../../vault/paths";
import { isEmpty, textsOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { openDraft } from "../drafts/drafts";
import PROMPT from "./sheet.md?raw";

type Bonuses = { name: string; bonus: number | null }[];

export interface ReadSheet extends Properties {
  name: string | null;
  savingThrows: Bonuses;
  skills: Bonuses;
}

const number = (minimum: number, maximum: number): SchemaObject => orNull({ type: "integer", minimum, maximum });
const each = (keys: string, schema: SchemaObject): Record<string, SchemaObject> =>
  Object.fromEntries(keys.split(" ").map((key) => [key, schema]));
const BONUSES = listOf(objectOf({ name: TEXT, bonus: { type: "integer", minimum: -10, maximum: 40 } }));

const SCHEMA = objectOf({
  ...each("name race class subclass background", orNull({ type: "string", maxLength: 120 })),
  level: number(0, 30),
  ac: number(1, 60),
  hp: number(1, 2000),
  speed: number(0, 200),
  abilities: objectOf(each("str dex con int wis cha", number(1, 30))),
  savingThrows: BONUSES,
  skills: BONUSES,
});

/** The request is named by the file's content, since its name may be a player's. */
export function sheetRequest(pdf: Uint8Array): ModelRequest<ReadSheet> {
  return {
    id: `sheet/${hash(pdf)}`,
    tier: "deep",
    prompt: PROMPT,
    slice: {},
    pdf,
    schema: SCHEMA,
    expectedTokens: 400,
  };
}

/** The properties that the model's answer gives a PC's note. */
export function propertiesOf(sheet: ReadSheet): Properties {
  const proficient = (bonuses: Bonuses): Properties =>
    Object.fromEntries(bonuses.map(({ name, bonus }) => [name, { mod: bonus, prof: true }]));
  return sheetProperties({ ...sheet, savingThrows: proficient(sheet.savingThrows), skills: proficient(sheet.skills) });
}

/** A new PC is a draft. A PC that has a note gets only the values that differ, and is as visible as it was. */
export function sheetProposal(campaign: Campaign, name: string, read: Properties): Proposal | undefined {
  const existing = named(campaign, name).find((entity) => hasType(campaign, entity, "pc"));
  const shown = (value: unknown): string => textsOf(value).join(", ");
  const before = existing?.note.data ?? {};
  const changed = Object.entries(read).filter(([key, value]) => !isEmpty(value) && shown(value) !== shown(before[key]));
  const properties = Object.fromEntries(changed);
  const values = changed.map(
    ([key, value]) => `${key} ${isEmpty(before[key]) ? "" : `${shown(before[key])} → `}${shown(value)}`,
  );
  const review = { reason: `Check these against the sheet: ${values.join("; ")}.`, confidence: "explicit" } as const;
  if (existing) {
    const { path } = existing;
    const apply: Proposal["apply"] = (draft) => draft.setProperties(path, properties);
    return changed.length > 0 ? { ...review, title: `Update ${name}`, path, apply } : undefined;
  }
  const folder = folderFor(campaign.schema, "pc");
  const spelled = safeFileName(name) === name ? {} : { name };
  const note = {
    key: `pc-${hash(wordsOf(name))}`,
    type: "pc",
    folder,
    name,
    properties: { ...spelled, ...properties },
  };
  const path = joinPath(folder, `${safeFileName(name)}.md`);
  return { ...review, title: `Add ${name}`, path, apply: (draft) => void openDraft(draft, campaign, note) };
}
