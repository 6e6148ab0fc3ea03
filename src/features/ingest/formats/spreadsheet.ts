// CSV or TSV with a roll or a kill on each row.
import type { Die } from "../../../campaign/stats/dice-cell";
import { count } from "../../../text/phrasing";
import type { Contents, Format, LoggedKill, LoggedRoll, NameInExport, ExportFile } from "../export";
import { dateReader, dayOrderOf, isAmbiguous, readTime } from "../reading/dates";
import { filledDown } from "../reading/fill-down";
import { findHeader, readRows, type Header, type Row } from "../reading/grid";
import { mistake } from "../reading/limits";
import { readNumber, readSessionNumber } from "../reading/numbers";

const usual = (headers: string): string[] => headers.split(", ");
const COLUMNS = {
  character: usual("character, character name, char, pc, pc name, hero, killer, slayer, killed by, slain by"),
  player: usual("player, player name, roller, rolled by, who, name, user, username, speaker"),
  session: usual("session, session number, session no, session num, session id, episode, episode number, ep, game"),
  date: usual("date, session date, play date, real date, date time, timestamp, when, played"),
  time: usual("time"),
  natural: usual(
    "natural value, natural, natural roll, nat, nat roll, nat value, d20, d20 roll, d20 result, raw, raw roll, die roll, dice roll, die result, face, unmodified",
  ),
  roll: usual("roll, rolled, roll value"),
  total: usual("total value, total, roll total, total roll, result, final, final result, modified, value"),
  kind: usual("type of roll, roll type, kind, kind of roll, type, check, skill, category, action, purpose"),
  die: usual("die, dice, die type, dice type, die size, sides, formula, notation"),
  damage: usual("damage, damage dealt, dmg"),
  victim: usual("creature, victim, monster, creature killed, creature name, enemy, foe, slain, killed"),
  target: usual("target"),
  method: usual("method, weapon, how, killed with, killing blow, weapon spell, spell, attack, means"),
  kills: usual("kills, kill count, number of kills, num kills, no of kills"),
  count: usual("count, number, quantity, qty, amount"),
};

type Column = keyof typeof COLUMNS;
type Cells = Row<Column>["cells"];
type Positions = Header<Column>["positions"];

const hasAny = (positions: Positions, ...names: Column[]): boolean => names.some((name) => name in positions);

/** With nothing else to go by, or in a sheet of kills, "Total" may be anything. */
function holdsRolls(positions: Positions): boolean {
  if (hasAny(positions, "natural", "roll")) return true;
  const isDated = hasAny(positions, "session", "date", "time") && !hasAny(positions, "victim", "kills");
  return hasAny(positions, "total") && (hasAny(positions, "kind", "die") || isDated);
}

function headerOf({ text, json }: ExportFile): Header<Column> | undefined {
  if (json !== undefined) return undefined;
  const isWhole = (positions: Positions): boolean =>
    hasAny(positions, "character", "player") &&
    (holdsRolls(positions) ||
      hasAny(positions, "victim", "kills") ||
      (hasAny(positions, "target") && !hasAny(positions, "damage")));
  // One that lacks only its names is recognised too, so as to say that.
  const lacksNames = (positions: Positions): boolean =>
    hasAny(positions, "natural", "victim") && Object.keys(positions).length > 2;
  return findHeader(text, COLUMNS, isWhole) ?? findHeader(text, COLUMNS, lacksNames);
}

const NO_D20 =
  /\b(damage|dmg|heal(ing)?|hit (dice|die|points)|hp|percentile|deflect missiles|sneak attack|smite|second wind|(bardic )?inspiration|guidance|bless|wild magic)\b/i;
const NATURAL = /^(?:nat(?:ural)?\.?|n) ?(\d+)!*$/i;
const isFormula = (cell = ""): boolean => /^\d*d\d+/i.test(cell);

/** The sides of the one die whose face the row gives. Undefined if it is several dice, or none that can be told. */
function sidesOf({ die, roll, kind = "" }: Cells): number | undefined {
  const formula = die ?? [roll, kind].find(isFormula);
  if (formula === undefined) return NO_D20.test(kind) ? undefined : 20;
  const [, amount, sides = formula] = /(\d*)d(\d+)/i.exec(formula) ?? [];
  return Number(amount || 1) === 1 || Number(sides) === 20 ? readNumber(sides) : undefined;
}

function readRoll(cells: Cells, positions: Positions): Pick<LoggedRoll, "label" | "dice" | "total"> {
  const { natural, roll, total, kind, die, damage } = cells;
  const sides = sidesOf(cells);
  const faceIn = (cell = ""): number | undefined => readNumber(NATURAL.exec(cell)?.[1] ?? cell);
  const called = [total, roll].find((cell) => NATURAL.test(cell ?? ""));
  const value = faceIn(natural ?? called ?? (hasAny(positions, "natural") ? undefined : roll));
  const isFace = sides && value && Number.isInteger(value) && value >= 1 && value <= sides;
  const dice: Die[] = isFace ? [{ sides, value, state: "kept" }] : [];

  const isDamage = /\b(damage|dmg)\b/i.test(kind ?? "");
  const sum =
    total ?? (isFace ? undefined : roll) ?? (isDamage ? (/^\d+/.exec(damage ?? "")?.[0] ?? natural) : undefined);
  const formula = die ?? (isFormula(roll) ? roll : undefined);
  return { label: [kind, formula].filter(Boolean).join(" "), dice, total: readNumber(sum ?? "") };
}

/** A lone "Roll" column holds faces only if no check in it goes past its die. Otherwise it holds totals. */
function withLoneRollRead(rows: Row<Column>[], positions: Positions): Row<Column>[] {
  if (hasAny(positions, "natural", "total")) return rows;
  const passesDie = ({ cells }: Row<Column>): boolean =>
    (readNumber(cells.roll ?? "") ?? 0) > (sidesOf(cells) ?? Infinity);
  if (!rows.some(passesDie)) return rows;
  return rows.map(({ cells: { roll, ...cells }, ...row }) => ({ ...row, cells: { ...cells, total: roll } }));
}

const amountIn = (cell: string): number | undefined =>
  /^(y|yes|x|true)$/i.test(cell) ? 1 : readNumber(cell.replace(/^(n|no|false)$/i, "0"));

/**
 * A "Killed" column may say whether or how many, and not what. A target was killed only if its row says so, or if the
 * sheet has no column for that.
 */
function withKillsRead(rows: Row<Column>[], positions: Positions): Row<Column>[] {
  const victims = rows.flatMap(({ cells }) => cells.victim ?? []);
  const isTally = victims.length > 0 && victims.every((cell) => amountIn(cell) !== undefined);
  const mayLive = hasAny(positions, "victim", "kills");
  for (const { cells } of rows) {
    if (isTally) [cells.kills, cells.victim] = [cells.kills ?? cells.victim, undefined];
    if (cells.target && (cells.kills ?? !mayLive)) cells.victim ??= cells.target;
  }
  return rows;
}

function readKill(
  path: string,
  { line, cells }: Row<Column>,
  withRolls: boolean,
): Omit<LoggedKill, "killer"> | undefined {
  const written = cells.kills ?? (withRolls ? undefined : cells.count);
  const creature = cells.victim;
  if (written === undefined) return withRolls || !creature ? undefined : { creature, method: cells.method };
  const amount = amountIn(written);
  if (amount === undefined || amount < 0) throw mistake(path, `line ${line}`, "expected a number of kills");
  return amount > 0 ? { creature, method: cells.method, count: amount } : undefined;
}

/** Makes the function that says when a row happened. */
function createDating(source: ExportFile, rows: Row<Column>[], warnings: string[]): (row: Row<Column>) => When {
  const looksDated = (cell = ""): boolean => /\d[-/.]\d\d?[-/.]\d|\b\d{4}\b.*\d|\d.*\b\d{4}\b/.test(cell);
  const dateIn = ({ date, time, session }: Cells): string | undefined => {
    if (date) return time && /^\d\d?:\d\d/.test(time) && !date.includes(":") ? `${date} ${time}` : date;
    return [time, session].find(looksDated);
  };
  const dates = rows.map(({ cells }) => dateIn(cells));
  const order = dayOrderOf(dates);
  const timeOf = dateReader(source.path, dates, { read: readTime });
  return ({ line, cells }) => {
    const date = dateIn(cells);
    const session = looksDated(cells.session) ? undefined : readSessionNumber(cells.session);
    if (session === undefined || !date || !isAmbiguous(date, order))
      return { session, time: timeOf(date, `line ${line}`) };
    warnings[0] = `${source.path} does not show whether day or month comes first in its dates, so only its session numbers were used. Write dates as 2026-04-19.`;
    return { session };
  };
}

type When = Pick<LoggedRoll, "session" | "time">;

/** A row with no date may still give the hour. */
function withClock({ session, time }: When, clock = ""): When {
  return { session, time: time ?? /^[\d:]+$/.exec(clock)?.[0] };
}

/** A row that gives only a night's session and date heads the rows below it. */
function saysSomething(cells: Cells): boolean {
  const filled = Object.entries(cells).flatMap(([column, cell]) => (cell ? column : []));
  return filled.length > 1 && filled.some((column) => column !== "session" && column !== "date");
}

export const spreadsheet: Format = {
  id: "spreadsheet",
  recognises: (source) => headerOf(source) !== undefined,
  async read(source) {
    const header = headerOf(source) as Header<Column>;
    if (!hasAny(header.positions, "character", "player"))
      throw mistake(source.path, `line ${header.row + 1}`, 'expected a column headed "Character" or "Player"');
    const withRolls = holdsRolls(header.positions);
    const isSum = ({ cells }: Row<Column>): boolean =>
      [cells.character, cells.player, cells.session, cells.date].some((cell) =>
        /^(grand )?(totals?|sum|average):?$/i.test(cell ?? ""),
      );
    const entries = filledDown((await readRows(source, header)).filter((row) => !isSum(row)));
    const rows = withKillsRead(withLoneRollRead(entries, header.positions), header.positions);
    const named = rows.filter(({ cells }) => cells.character ?? cells.player);
    const contents = { rolls: [], kills: [], people: [], warnings: [] } as Required<
      Pick<Contents, "rolls" | "kills" | "people" | "warnings">
    >;
    const whenOf = createDating(source, named, contents.warnings);

    const undated: number[] = [];
    const everyone = new Map<string, NameInExport>();
    const someone = (name: string, isCharacter: boolean): NameInExport =>
      everyone.get(name) ?? (everyone.set(name, { name, isCharacter }).get(name) as NameInExport);
    for (const row of named) {
      await source.pace();
      const { character, player = "", time: clock } = row.cells;
      if (player) someone(player, player === character);
      const who = someone(character ?? player, character !== undefined);
      const { session, time } = whenOf(row);
      const roll = withRolls && readRoll(row.cells, header.positions);
      const ownCells = row.written && withClock(whenOf({ ...row, cells: row.written }), clock);
      if (roll)
        contents.rolls.push({
          ...roll,
          roller: who,
          identity: "cells",
          ...withClock({ session, time }, clock),
          ownCells,
        });
      if (session === undefined && !time && !row.unknown.includes("session")) undated.push(row.line);
      const kill = readKill(source.path, row, withRolls);
      if (kill) contents.kills.push({ ...kill, killer: who, session, date: time?.slice(0, 10) });
    }

    if (undated.length > 0 && (undated.length < named.length || named.some(({ cells }) => cells.session)))
      contents.warnings.push(
        `${source.path}: ${count(undated.length, "row")} with no session number or date, from line ${undated[0]}, counted in the totals only.`,
      );
    const nameless = rows.filter(
      ({ cells: { character, player, ...cells } }) => !character && !player && saysSomething(cells),
    );
    if (nameless[0])
      contents.warnings.push(
        `${source.path}: ${count(nameless.length, "row")} with no name, from line ${nameless[0].line}, did not count.`,
      );
    return { ...contents, people: [...everyone.values()] };
  },
};
