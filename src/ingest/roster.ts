// Who is behind each name in the exports.
import { named, ofType, type Campaign } from "../campaign/campaign";
import { isCapitalized } from "../campaign/mentions";
import { GM, IGNORED, isGm, listedPlayers, playersOf, withPlayerRows, type Player } from "../campaign/players";
import { createRealNameFinder, type RealNameFinder } from "../campaign/real-names";
import { PLAYERS_PATH } from "../schema/setup";
import { unique } from "../vault/collections";
import { UserError } from "../vault/errors";
import { escapeMarkdown } from "../vault/markdown";
import { fold, wordsOf } from "../vault/text";
import type { Filing } from "./filing";
import type { Table } from "./table";

/** "Will Okafor" gives "Will": a surname is never stored. */
function firstName(name: string): string {
  const words = name.trim().split(/\s+/);
  return words.every(isCapitalized) ? (words[0] ?? name) : name;
}

/** The character, GM or IGNORED that a name in an export stands for. Whole words match, longest first. */
export function characterBehind(campaign: Campaign, name: string): string | undefined {
  if (isGm(name) || /\(gm\)$/i.test(name)) return GM;
  const words = ` ${wordsOf(name)} `;
  const pcs = ofType(campaign, "pc").flatMap((pc) =>
    [pc.name, pc.name.split(" ")[0] ?? ""].map((handle) => ({ handle, character: pc.name })),
  );
  const fitting = [...playersOf(campaign), ...pcs].filter(
    ({ handle, character }) => character && words.includes(` ${wordsOf(handle)} `),
  );
  const longest = Math.max(...fitting.map(({ handle }) => handle.length));
  const characters = unique(
    fitting.filter(({ handle }) => handle.length === longest).map(({ character }) => character),
  );
  return characters.length === 1 ? characters[0] : undefined;
}

/** Adds the sheets' players to `_meta/players.md`, and sets those that the GM has just `chosen`. */
export function filePlayers(campaign: Campaign, filing: Filing, table: Table, chosen: readonly Player[]): void {
  const cell = (character: string): string => {
    if (isGm(character)) return GM;
    if (fold(character) === IGNORED) return IGNORED;
    const pcs = ofType(campaign, "pc");
    const pc = pcs.find(
      (entity) => named(campaign, character).includes(entity) || entity.name === characterBehind(campaign, character),
    );
    if (pc) return filing.link(pc.path);
    throw new UserError(
      `There is no character "${character}". Use GM, ignore, or one of: ${pcs.map(({ name }) => name).join(", ")}.`,
    );
  };
  const listed = new Set(listedPlayers(campaign).map(({ handle }) => fold(handle)));
  const fromSheets = table.sheets.flatMap(({ player, name }) =>
    player && !listed.has(fold(firstName(player))) && named(campaign, name).length > 0
      ? [{ handle: player, character: name }]
      : [],
  );
  const rows = [...fromSheets, ...chosen].map(
    ({ handle, character }) => [escapeMarkdown(firstName(handle)), cell(character)] as const,
  );
  if (rows.length > 0) filing.draft.edit(PLAYERS_PATH, (text) => withPlayerRows(text, rows));
}

/** Knows the surnames in the exports too, which the vault never holds. */
export function exportedRealNames(campaign: Campaign, table: Table): RealNameFinder {
  const characters = ofType(campaign, "entity").map(({ name }) => name);
  const names = unique([
    ...table.sheets.flatMap(({ player }) => player ?? []),
    ...table.rolls.map(({ roller }) => roller),
  ]);
  const people = names
    .filter(
      (name) =>
        !isGm(name) && !characters.some((character) => ` ${wordsOf(character)} `.includes(` ${wordsOf(name)} `)),
    )
    .map((handle) => ({ handle, character: characterBehind(campaign, handle) ?? IGNORED }));
  return createRealNameFinder([...playersOf(campaign), ...people], characters);
}
