// Surveys a vault that has no rules yet, and writes down how it says what each note is.
import { groupBy } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { flatMapPaced } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { linkedFrom } from "../../campaign/read-ahead";
import { createTyper, type Hint } from "../../conventions/note-types/classify";
import { editType } from "../../conventions/schema/edit-types";
import { META_NOTES } from "../../conventions/schema/setup";
import { addRules, readTypeRules, RULES_PATH, type WrittenRule } from "../../conventions/schema/type-rules";
import { TYPES_PATH } from "../../conventions/schema/types";
import { count } from "../../text/phrasing";
import { compareText } from "../../text/strings";
import { Note } from "../../vault/note";
import { folderOf, isInside } from "../../vault/paths";

/** So many items or monsters, with so few of them linked, were imported from a rulebook. */
const IMPORT = { notes: 100, linkedShare: 0.1 };

export interface FoundRule {
  rule: WrittenRule;
  notes: Entity[];
  /** Whether it takes for rules reference what its folder's name would make part of the story. */
  imported?: boolean;
}

function ruleFor({ type, folder, tag, key, value }: Hint): WrittenRule | undefined {
  if (key) return { type, key, value };
  if (folder) return { type, folder };
  return tag ? { type, tag: type === "npc" ? tag.replace(/^(npcs?)\/.*/, "$1") : tag } : undefined;
}

/** The order in which the signs are weighed when there are no rules: keys, folders from the deepest, tags. */
function rank({ key, folder }: WrittenRule): number {
  if (key) return -1000;
  return folder ? -folder.split("/").length : 0;
}

async function wasImported(campaign: Campaign, { rule, notes }: FoundRule, pace: Pace): Promise<boolean> {
  const { type, folder } = rule;
  if (!folder || notes.length < IMPORT.notes || (type !== "item" && type !== "creature")) return false;
  const others = campaign.entities.filter(
    (one) => one.type !== "reference" && one.type !== "index" && !isInside(one.path, folder),
  );
  const linked = new Set(await flatMapPaced(others, pace, (entity) => linkedFrom(campaign, entity)));
  return notes.filter((entity) => linked.has(entity)).length < notes.length * IMPORT.linkedShare;
}

function rulesNote(found: FoundRule[]): string {
  const lines = found.map(({ rule, notes, imported }) => ({
    ...rule,
    remark: count(notes.length, "note") + (imported ? ", hardly linked" : ""),
  }));
  return addRules(META_NOTES[RULES_PATH] ?? "", lines);
}

/** A rule for each note that the other rules would type otherwise than it is typed now. */
function exceptionsTo(campaign: Campaign, found: FoundRule[], pace: Pace): Promise<FoundRule[]> {
  const { schema } = campaign;
  const typer = createTyper({ ...schema, rules: readTypeRules(new Note(RULES_PATH, rulesNote(found)), schema.types) });
  return flatMapPaced(campaign.entities, pace, (entity): FoundRule | FoundRule[] => {
    // What a note is because of its company is guessed anew each time, and needs no rule.
    if (typer(entity.note).type === entity.type || campaign.conventions.types.has(entity.note)) return [];
    const type = schema.types.get(entity.type ?? "")?.name ?? "none";
    return { rule: { type, folder: folderOf(entity.path) || undefined, name: entity.note.name }, notes: [entity] };
  });
}

async function surveyRules(campaign: Campaign, pace: Pace): Promise<FoundRule[]> {
  const typer = createTyper(campaign.schema);
  const byRule = new Map<string, FoundRule>();
  for (const entity of campaign.entities) {
    await pace();
    const { hint } = typer(entity.note);
    const rule = hint && ruleFor(hint);
    if (!rule) continue;
    const found = byRule.get(JSON.stringify(rule)) ?? { rule, notes: [] };
    found.notes.push(entity);
    byRule.set(JSON.stringify(rule), found);
  }
  const found = [...byRule.values()].sort(
    (a, b) => rank(a.rule) - rank(b.rule) || compareText(a.rule.type, b.rule.type),
  );
  const exceptions = await exceptionsTo(campaign, found, pace);
  for (const one of found) {
    if (await wasImported(campaign, one, pace))
      Object.assign(one, { rule: { ...one.rule, type: "reference" }, imported: true });
  }
  return [...exceptions, ...found];
}

/** The folder in which the vault keeps most notes of a type, for each type whose usual folder it lacks. */
function ownFolders(campaign: Campaign, found: FoundRule[]): [type: string, folder: string][] {
  const byType = groupBy(campaign.entities, ({ type }) => type);
  return found.flatMap(({ rule: { type, folder, name }, notes }) => {
    const usual = campaign.schema.types.get(type);
    if (!folder || name || !usual?.folder || !usual.lineage.includes("entity") || /(^|\/)_/.test(folder)) return [];
    const holdsMost = notes.filter((entity) => entity.type === type).length * 2 >= (byType.get(type)?.length ?? 0);
    const hasUsual = campaign.vault.files.some((path) => isInside(path, usual.folder ?? ""));
    return holdsMost && !hasUsual ? [[type, folder]] : [];
  });
}

/** The rules and the types as this vault needs them, by path. */
function adoptedNotes(campaign: Campaign, found: FoundRule[]): Record<string, string> {
  let types = META_NOTES[TYPES_PATH] ?? "";
  for (const [type, folder] of ownFolders(campaign, found)) types = editType(types, campaign.schema, type, { folder });
  return { [RULES_PATH]: rulesNote(found), [TYPES_PATH]: types };
}

/** Every note that `_meta` starts with, by path, and the type rules that were found for it. */
export async function metaNotesFor(
  campaign: Campaign,
  featureNotes: Record<string, string>,
  pace: Pace,
): Promise<{ notes: Record<string, string>; rules: FoundRule[] }> {
  const rules = campaign.vault.notes.has(RULES_PATH) ? [] : await surveyRules(campaign, pace);
  return { rules, notes: { ...META_NOTES, ...featureNotes, ...adoptedNotes(campaign, rules) } };
}

export function warnOfImports(rules: readonly FoundRule[], warn: (message: string) => void): void {
  for (const { rule, notes } of rules.filter(({ imported }) => imported)) {
    warn(
      `${rule.folder} has ${notes.length} notes that hardly any other links to, so they count as rules reference, which players do not see. If they are your own, correct ${RULES_PATH}.`,
    );
  }
}
