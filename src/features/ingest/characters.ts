import { hasType, named, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { isShortFor } from "../../campaign/names/spotting";
import { currentPcs, namesOf, pcMeant, rememberName } from "../../campaign/people/party";
import { playersOf } from "../../campaign/people/players";
import { createRealNameFinder, replaceRealNames, storyEntities } from "../../campaign/people/real-names";
import { rememberedPeople } from "../../campaign/people/remembered-people";
import { folderFor } from "../../conventions/schema/schema";
import { hash } from "../../text/bytes";
import { wordsOf } from "../../text/fold";
import { listed } from "../../text/phrasing";
import { isOurs, markOf } from "../../vault/ledger";
import { isEmpty } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import type { Export, CharacterSheet } from "./export";
import {
  filedEntries,
  newestEntries,
  orphanWarning,
  reconcile,
  rememberEntry,
  type EntryKind,
  type FiledEntry,
  type ExportEntry,
} from "./merging/entries";
import type { Filing } from "./merging/filing";
import { findPortrait } from "./portraits";
import { isMadeStub } from "./stubs";

const PC: EntryKind = { name: "pc", sure: [["key", "name"], ["name"], ["key"]], loose: [] };

interface KnownPc extends FiledEntry {
  entity?: Entity;
}

/** An export's own id may hold a real name. */
const keyMark = (key: string | undefined): string | undefined => key && markOf(key);
const nameMark = (name: string): string => markOf(wordsOf(name) || name);

/** Finds the note of the sheet with a key, else that of the PC with the name. */
export function pcsBySheet(campaign: Campaign): (key?: string, name?: string) => Entity | undefined {
  const ids = new Map(filedEntries(campaign.ledger, PC).map(({ id, keys }) => [keys.key, id]));
  return (key, name) =>
    currentPcs(campaign).find(({ id }) => key && id && id === ids.get(keyMark(key))) ?? pcMeant(campaign, name);
}

/** Each character once. Where two formats hold one, the newer's values stand and the older fills its gaps. */
function newestSheets(exports: readonly Export[]): ExportEntry<CharacterSheet>[] {
  const offers = newestEntries<CharacterSheet>(exports, PC, ({ sheets = [] }) =>
    sheets.map((sheet) => [sheet, { key: keyMark(sheet.key), name: nameMark(sheet.name) }]),
  );
  return offers.map((offer) => {
    const others = exports.filter(({ format }) => format !== offer.from.format).flatMap(({ sheets = [] }) => sheets);
    const same = [...others.filter(({ name }) => nameMark(name) === offer.keys.name), offer.value];
    const filled = same.reduce<Properties>(
      (all, { properties }) => ({ ...all, ...withoutEmpty(properties) }),
      offer.value.properties,
    );
    const [image, pack] = [same.findLast((sheet) => sheet.image)?.image, same.findLast((sheet) => sheet.pack)?.pack];
    return { ...offer, value: { ...offer.value, properties: filled, image, pack } };
  });
}

function withoutEmpty(properties: Properties): Properties {
  return Object.fromEntries(Object.entries(properties).filter(([, value]) => !isEmpty(value)));
}

/** The PCs filed before, then the notes that a new sheet may turn out to be for. */
function knownPcs(filing: Filing, offers: readonly ExportEntry<CharacterSheet>[]): KnownPc[] {
  const { campaign } = filing;
  const filed = filedEntries(campaign.ledger, PC).map((entry) => ({ ...entry, entity: filing.noteWithId(entry.id) }));
  const taken = new Set<Entity | undefined>(filed.map(({ entity }) => entity));
  const free = currentPcs(campaign).filter((pc) => !taken.has(pc));
  const isCalled = (pc: Entity, name: string): boolean =>
    namesOf(campaign, pc).some((own) => wordsOf(own) === wordsOf(name));
  const isNearly = (pc: Entity, name: string): boolean => isShortFor(pc.name, name) || isShortFor(name, pc.name);
  const mayBePc = (entity: Entity): boolean => entity.type === null || isMadeStub(campaign, entity);
  const written = offers.flatMap(({ value: { name }, keys }): KnownPc[] => {
    const near = free.filter(
      (pc) =>
        isNearly(pc, name) &&
        offers.filter(({ value }) => isNearly(pc, value.name) || isCalled(pc, value.name)).length === 1,
    );
    const entity =
      free.find((pc) => isCalled(pc, name)) ?? (near.length === 1 ? near[0] : named(campaign, name).find(mayBePc));
    if (!entity || taken.has(entity)) return [];
    taken.add(entity);
    return [{ id: entity.id ?? "", keys: { name: keys.name }, entity }];
  });
  return [...filed, ...written];
}

/** What follows a name in brackets or after a dash, as in "Thorin (Dave)", "Thorin - Dave" and "Dave (Thorin)". */
const ADDED = /(?: *[([]| [-–—|/] )(.*?)[)\]]?$/;
/** D&D Beyond calls a character that has no name yet after its player. */
const UNNAMED = /^.+['’]s Character( \d+)?$/;

function ownName(name: string, clean: (text: string) => string): string {
  if (UNNAMED.test(name)) return "Unnamed";
  const [first, added] = [name.replace(ADDED, ""), ADDED.exec(name)?.[1]];
  if (!added) return name;
  if (clean(added) !== added) return first;
  return clean(first) === first ? name : added;
}

/** Makes a function that replaces real names, including those of the sheets' players, who are not listed yet. */
function createCleaner(campaign: Campaign, sheets: readonly CharacterSheet[]): (text: string) => string {
  const handles = new Set(
    [...playersOf(campaign).map(({ handle }) => handle), ...sheets.flatMap(({ player }) => player ?? [])].flatMap(
      (handle) => [wordsOf(handle), wordsOf(handle).split(" ")[0]],
    ),
  );
  function characterIn(name: string): string {
    const first = name.replace(ADDED, "");
    return (handles.has(wordsOf(first)) && ADDED.exec(name)?.[1]) || first;
  }
  const onSheets = sheets.flatMap(({ player, name }) =>
    player ? { handle: player, character: characterIn(name) } : [],
  );
  const characters = [...storyEntities(campaign), ...sheets].map(({ name }) => characterIn(name));
  const find = createRealNameFinder([...playersOf(campaign), ...onSheets], characters, [
    ...rememberedPeople(campaign.ledger).values(),
  ]);
  return (text) => replaceRealNames(text, find);
}

/** It says nothing of a figure that the GM or another export has filled in. */
function warnOfGaps({ draft, warnings }: Filing, path: string, { value, from }: ExportEntry<CharacterSheet>): void {
  const { fields = [], reason } = value.gaps ?? {};
  const empty = fields.filter((field) => isEmpty(draft.properties(path)[field]));
  if (empty.length > 0)
    warnings.push(`${from.path} gives no ${listed(empty)}, because ${reason}. Fill in what is empty in ${path}.`);
}

export function fileCharacters(filing: Filing, exports: readonly Export[]): void {
  const { campaign, draft } = filing;
  const { ledger } = campaign;
  const offers = newestSheets(exports);
  if (offers.length === 0) return;
  const clean = createCleaner(
    campaign,
    offers.map(({ value }) => value),
  );
  const asOf = ({ value, from }: ExportEntry<CharacterSheet>): string => value.changedAt ?? from.asOf;
  const { updates, orphans } = reconcile(ledger, PC, { offers, known: knownPcs(filing, offers), files: exports }, asOf);

  for (const { offer, match, id } of updates) {
    const sheet = offer.value;
    const name = ownName(sheet.name, clean);
    const portrait = findPortrait(campaign, name, sheet.image);
    const hadNoSheet = isOurs(ledger, id, "canon_status", match?.entity?.note.data.canon_status);
    const status = hadNoSheet ? { canon_status: "AUTHORITATIVE" } : {};
    const given = { ...sheet.properties, ...status, portrait: portrait && filing.link(portrait) };
    // A value that an export in another format lacks was not deleted, so it must not be cleared.
    const values = Object.entries(match?.from?.format === offer.from.format ? given : withoutEmpty(given));
    const properties = Object.fromEntries(
      values.map(([key, value]) => [key, key !== "portrait" && typeof value === "string" ? clean(value) : value]),
    );
    const folder = folderFor(campaign.schema, "pc");
    const path = filing.file({
      id,
      type: "pc",
      folder,
      name,
      anchor: "",
      existing: match?.entity,
      initial: { canon_status: "AUTHORITATIVE" },
      properties,
    });
    if (!path) continue;
    if (match?.entity && !hasType(campaign, match.entity, "pc")) draft.setProperties(path, { type: "pc" });
    warnOfGaps(filing, path, offer);
    rememberEntry(ledger, PC, id, offer, asOf(offer));
    rememberName(ledger, id, name);
  }
  for (const { entity } of orphans) if (entity) filing.warnings.push(orphanWarning(entity.path, "this character"));
}

/** A PC of whom the exports give only the name. */
export function filePcWithoutSheet(filing: Filing, name: string): void {
  const id = `pc-${hash(wordsOf(name))}`;
  const portrait = findPortrait(filing.campaign, name);
  const folder = folderFor(filing.campaign.schema, "pc");
  const properties = { portrait: portrait && filing.link(portrait), canon_status: "STUB" };
  if (filing.file({ id, type: "pc", folder, name, anchor: "", properties }))
    rememberName(filing.campaign.ledger, id, name);
}
