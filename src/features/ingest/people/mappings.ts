// Keeps `_meta/players.md`: the players whom the sheets name, and those whom the GM maps.
import { unique } from "../../../basics/collections";
import { UserError } from "../../../basics/errors";
import { named, type Campaign } from "../../../campaign/campaign";
import { isCapitalized } from "../../../campaign/names/mentions";
import { isIgnore, setPlayerRows, type Mapping } from "../../../campaign/people/mappings";
import { currentPcs, pcMeant } from "../../../campaign/people/party";
import { GM, IGNORED, isGm, listedPlayers } from "../../../campaign/people/players";
import { isPlainHandle, partsOfName } from "../../../campaign/people/real-names";
import { hashesOf } from "../../../campaign/people/remembered-people";

import { PLAYERS_PATH } from "../../../conventions/schema/setup";
import { escapeMarkdown } from "../../../markdown/writing";
import { fold, wordsOf } from "../../../text/fold";
import { capitalize } from "../../../text/phrasing";
import { pcsBySheet } from "../characters";
import type { Filing } from "../merging/filing";
import type { Export, NameInExport } from "../export";
import { createRoster, everyoneIn, GM_WORD, rollersIn, sharedFirstNames, tagOf, type Roster } from "./roster";

/** "Will Okafor (he/him)" gives "Will": a surname is never stored. */
function firstName(name: string): string {
  const bare =
    name
      .replace(/\(.*?\)|\[.*?\]|["“].*?["”]|\s'.*?'|@\S+\.\w+/g, " ")
      .replace(GM_WORD, " ")
      .trim() || name;
  const [first = bare, ...rest] =
    partsOfName(bare) ?? (isCapitalized(bare) && !isPlainHandle(bare) ? bare.split(/\s+/) : []);
  return rest.length > 0 ? capitalize(first) : first;
}

/** A vault whose characters all came from rolls has no party to check a name against. */
function isPartyKnown(campaign: Campaign): boolean {
  return currentPcs(campaign).some(({ canon }) => canon !== "STUB");
}

const holdsWords = (whole: string, part: string): boolean =>
  wordsOf(part)
    .split(" ")
    .every((word) => wordsOf(whole).split(" ").includes(word));

/** The characters that a mapping or a spreadsheet names and the vault lacks. Throws for what looks like a slip. */
export function newCharacters(campaign: Campaign, exports: readonly Export[], mappings: readonly Mapping[]): string[] {
  const mapped = mappings.filter(
    ({ character }) => !isGm(character) && !isIgnore(character) && !pcMeant(campaign, character),
  );
  const mistaken = mapped.find(({ handle, character }) => isPartyKnown(campaign) && !holdsWords(handle, character));
  if (mistaken) {
    const names = currentPcs(campaign).map(({ name }) => name);
    throw new UserError(
      `There is no character "${mistaken.character}". Make their note first, or use GM, ignore, or one of: ${names.join(", ")}.`,
    );
  }
  const roster = createRoster(campaign, isPartyKnown(campaign) ? [] : exports);
  const isMapped = ({ name }: NameInExport): boolean => mappings.some(({ handle }) => holdsWords(name, handle));
  const isNew = (someone: NameInExport): boolean =>
    roster.ownersOf(someone).length === 0 &&
    !isMapped(someone) &&
    named(campaign, someone.name).every(({ canon }) => canon === "STUB");
  const inExports = roster.everyone.filter((someone) => someone.isCharacter && isNew(someone));
  const names = [...mapped.map(({ character }) => character), ...inExports.map(({ name }) => name)];
  return [...new Map(names.map((name) => [wordsOf(name), name])).values()];
}

/** Says so when a listed player turns up on another character's sheet, since their rolls still go to the first. */
function sheetMappings(
  { campaign, warnings }: Filing,
  exports: readonly Export[],
  cellOf: (handle: string) => string,
): Mapping[] {
  const pcOf = pcsBySheet(campaign);
  const mappings = new Map<string, Mapping>();
  for (const { player, key, name } of [...exports].reverse().flatMap(({ sheets = [] }) => sheets)) {
    const pc = pcOf(key, name);
    if (!player || !pc || isGm(player) || /^(npc|none|unknown|n\/a|tbd|[^\p{L}\p{N}]*)$/iu.test(player)) continue;
    const cell = fold(cellOf(player));
    const rows = listedPlayers(campaign).filter(({ handle, tag }) =>
      [fold(player), cell].includes(fold(tag ? `${handle} (id ${tag})` : handle)),
    );
    const isNewToList = !listedPlayers(campaign).some((row) => row.pc === pc);
    const first = mappings.get(cell);
    const hasAnother = first ? first.character !== pc.path : rows.some((row) => row.pc);
    if (rows.length === 0 && !first) mappings.set(cell, { handle: player, character: pc.path });
    else if (isNewToList && hasAnother)
      warnings.push(
        `${pc.name}'s player is listed with another character, who gets their rolls. To change that from a session on, add a row to ${PLAYERS_PATH} with the session's number in a third column.`,
      );
  }
  return [...mappings.values()];
}

/** Adds the sheets' players to `_meta/players.md`, and sets those that the GM has just mapped. */
export function fileMappings(filing: Filing, exports: readonly Export[], mappings: readonly Mapping[]): void {
  const { campaign, draft } = filing;
  const people = exports.flatMap(everyoneIn).filter(({ isCharacter, viaGm }) => !isCharacter && !viaGm);
  const shared = sharedFirstNames(campaign, [
    ...people.map(({ name }) => name),
    ...mappings.map(({ handle }) => handle),
  ]);
  const handleCell = (name: string): string => {
    const first = firstName(name);
    return first !== name && shared.has(hashesOf(first).join(" ")) ? `${first} (id ${tagOf({ name })})` : first;
  };
  const rows = [...sheetMappings(filing, exports, handleCell), ...mappings].flatMap(({ handle, character }) => {
    const pc = pcMeant(campaign, character);
    // A roller who goes by the character's name needs no row, and one would make that name a real one.
    const isListed = listedPlayers(campaign).some((row) => holdsWords(handle, row.handle));
    if (pc && !isListed && [handle, firstName(handle)].some((name) => pcMeant(campaign, name) === pc)) return [];
    const other = isGm(character) ? GM : IGNORED;
    return [[escapeMarkdown(handleCell(handle)), pc ? filing.link(pc.path) : other] as const];
  });
  setPlayerRows(draft, rows);
}

export interface UnknownPerson {
  name: string;
  /** "rolls", "kills" or "items". */
  waiting: string[];
}

/** The people who have rolls, kills or items to file, but whose character is not known. */
export function unknownPeopleIn(exports: readonly Export[], roster: Roster): UnknownPerson[] {
  const waiting = new Map<string, string[]>();
  const add = (who: NameInExport, what: string): void => {
    if (roster.ownersOf(who).length === 0) waiting.set(who.name, unique([...(waiting.get(who.name) ?? []), what]));
  };
  for (const file of exports) {
    const { kills = [], packs = [] } = file;
    for (const roller of rollersIn(file)) add(roller, "rolls");
    // A kill on a sheet with no note is that of a character whom the GM deleted.
    for (const { killer } of kills) if (!killer.sheet) add(killer, "kills");
    for (const { owner, items } of packs) if (items.length > 0) add(owner, "items");
  }
  return [...waiting].map(([name, things]) => ({ name, waiting: things }));
}
