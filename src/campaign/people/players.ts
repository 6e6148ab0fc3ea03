import { groupBy, memo } from "../../basics/collections";
import { PLAYERS_PATH } from "../../conventions/schema/setup";
import { sessionStamp } from "../../conventions/session-number";
import { findTables, tableCells, toTable, unescapeMarkdown, type Table } from "../../markdown/writing";
import { fold } from "../../text/fold";
import { lineEndingOf } from "../../text/strings";
import { appendBlock } from "../../vault/regions";
import { textOf } from "../../vault/values";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import { pcMeant } from "./party";
import { peopleInNotes } from "./players-in-notes";

export const GM = "GM";
export const IGNORED = "ignore";

/** Someone at the table. */
export interface Player {
  /** A first name or a handle. */
  handle: string;
  /** The name of their character, or GM, or IGNORED. Empty if it is not known. */
  character: string;
  pc?: Entity;
  /** The first session in which they played this character, if they had another before. */
  from?: number;
  /** Tells apart two people with one first name. */
  tag?: string;
  /** Set if only the GM's own notes name them, and the list of players does not. */
  isUnlisted?: boolean;
  /** Set if the notes give them a character and also name them as the GM, or give them several characters. */
  otherRole?: "gm" | "player";
}

export function isGm(name: string): boolean {
  return /^(the )?(gm|dm|game ?master|dungeon ?master|keeper)$/i.test(name.trim());
}

function playersTable(text: string): Table | undefined {
  return findTables(text).find(({ header }) => header.length >= 2);
}

function characterIn(cell: string): string {
  if (isGm(cell)) return GM;
  return /^ignored?$/i.test(cell) ? IGNORED : (textOf(cell) ?? "");
}

/** The rows of `_meta/players.md`. */
export const listedPlayers = memo((campaign: Campaign): Player[] => {
  const { rows = [], strayRows = [] } = playersTable(campaign.vault.notes.get(PLAYERS_PATH)?.text ?? "") ?? {};
  return [...rows, ...strayRows.map(({ cells }) => cells)].flatMap(([written = "", cell = "", from]) => {
    const [, handle, tag] = /^(.+?)(?: \(id (\w+)\))?$/.exec(unescapeMarkdown(written)) ?? [];
    const pc = pcMeant(campaign, cell, PLAYERS_PATH);
    return handle ? [{ handle, tag, pc, character: pc?.name ?? characterIn(cell), from: sessionStamp(from) }] : [];
  });
});

/** Those listed, and those that the GM's own notes name. */
export const playersOf = memo((campaign: Campaign): Player[] => {
  const players = listedPlayers(campaign).filter(({ handle }) => !isGm(handle));
  const seen = new Set(players.map(({ handle }) => fold(handle)));
  for (const [name, roles] of groupBy(peopleInNotes(campaign), ({ handle }) => fold(handle))) {
    const [first] = roles;
    if (!first || seen.has(name)) continue;
    const { handle, pc } = first;
    const runsGame = roles.some(({ role }) => role === "gm");
    const hasSeveral = roles.some((other) => other.pc && other.pc !== pc);
    const otherRole = pc && (runsGame ? "gm" : hasSeveral ? "player" : undefined);
    players.push({ handle, pc, character: pc?.name ?? (runsGame ? GM : ""), otherRole, isUnlisted: true });
  }
  return players;
});

/** Of one person's characters, the one they played in a session. Without a session, their latest. */
export function playedIn<T extends { from?: number }>(characters: readonly T[], session = Infinity): T | undefined {
  const inOrder = [...characters].sort((a, b) => (a.from ?? 0) - (b.from ?? 0));
  return inOrder.findLast(({ from = 0 }) => from <= session) ?? inOrder[0];
}

/** The text of `_meta/players.md` with rows added, or their character replaced. The cells are Markdown. */
export function withPlayerRows(text: string, rows: readonly (readonly [handle: string, character: string])[]): string {
  let edited = playersTable(text) ? text : appendBlock(text, toTable(["Player", "Character"], []));
  const eol = lineEndingOf(text);
  for (const [handle, character] of rows) {
    const table = playersTable(edited);
    if (!table) continue;
    const lines = edited.slice(table.start, table.end).trimEnd().split(/\r?\n/);
    const index = table.rows.findLastIndex(([listed = ""]) => fold(listed) === fold(handle));
    const at = index === -1 ? lines.length : index + 2;
    const [, current, ...rest] = tableCells(lines[at] ?? "");
    if (current !== character) lines[at] = toTable([handle, character, ...rest], []).split("\n")[0] ?? "";
    edited = edited.slice(0, table.start) + lines.join(eol) + eol + edited.slice(table.end);
  }
  return edited;
}
