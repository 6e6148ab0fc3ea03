// An actor as Foundry exports it, in any game system.
import { flagOf, numberOf, textOf } from "../../../vault/values";
import { valueAt } from "./foundry";
import { FLAG, KEYWORD, listOf, NUMBER, objectOf, TEXT } from "./json";

export interface ExportedChange {
  key?: string;
  /** A number until Foundry 13, which `type` replaces with a name. */
  mode?: number;
  type?: string;
  value?: unknown;
  priority?: number;
  phase?: string;
  conditions?: unknown;
}

export interface Effect {
  _id?: string;
  type?: string;
  disabled?: boolean;
  transfer?: boolean;
  origin?: string;
  duration?: { expired?: boolean };
  /** Under `system` since Foundry 14. */
  changes?: ExportedChange[];
  system?: { changes?: ExportedChange[]; conditions?: unknown };
}

export interface FoundryDocument {
  _id?: string;
  name: string;
  type: string;
  system?: object;
  /** In place of `system` before version 10. */
  data?: object;
  flags?: object;
  effects?: (Effect | string)[];
}

export interface Actor extends FoundryDocument {
  img?: string;
  items?: FoundryDocument[];
  _stats?: { coreVersion?: string; systemId?: string; systemVersion?: string; modifiedTime?: string };
}

const CHANGES = listOf(
  objectOf({ key: TEXT, mode: NUMBER, type: KEYWORD, value: {}, priority: NUMBER, phase: TEXT, conditions: {} }),
);
const EFFECT = objectOf({
  _id: TEXT,
  type: KEYWORD,
  disabled: FLAG,
  transfer: FLAG,
  origin: TEXT,
  duration: objectOf({ expired: FLAG }),
  changes: CHANGES,
  system: objectOf({ changes: CHANGES, conditions: {} }),
});
const DOCUMENT = {
  _id: TEXT,
  name: TEXT,
  type: KEYWORD,
  system: { type: "object" },
  data: { type: "object" },
  flags: {},
  effects: listOf({ ...EFFECT, type: ["object", "string"] }),
};
export const ACTOR = objectOf(
  {
    ...DOCUMENT,
    img: TEXT,
    items: listOf(objectOf(DOCUMENT, "name", "type")),
    _stats: objectOf({ coreVersion: TEXT, systemId: KEYWORD, systemVersion: TEXT, modifiedTime: TEXT }),
  },
  "name",
  "type",
);

export const stored = (document: FoundryDocument | undefined, path: string): unknown =>
  valueAt(document?.system ?? document?.data, path);

export const itemsOfType = ({ items = [] }: Actor, type: string): FoundryDocument[] =>
  items.filter((item) => item.type === type);

export function isInUse(item: FoundryDocument | undefined): boolean {
  const attunement = stored(item, "attunement");
  const awaitsAttuning = numberOf(attunement) === 1 || (attunement === "required" && !flagOf(stored(item, "attuned")));
  return flagOf(stored(item, "equipped")) !== false && !awaitsAttuning;
}

/** The game system, and the major versions of it and of Foundry. A version is NaN if the export does not say. */
export function sourceOf({ _stats = {}, flags }: Actor): { system: string; version: number; core: number } {
  const said = (key: string): string | undefined => textOf(valueAt(flags, `exportSource.${key}`));
  return {
    system: _stats.systemId ?? said("system") ?? "dnd5e",
    version: parseInt(_stats.systemVersion ?? said("systemVersion") ?? ""),
    core: parseInt(_stats.coreVersion ?? said("coreVersion") ?? ""),
  };
}
