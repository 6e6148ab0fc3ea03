import { PLAYERS_PATH } from "../schema/setup";
import { memo } from "../vault/collections";
import { findTables, toTable, unescapeMarkdown } from "../vault/markdown";
import { appendBlock } from "../vault/regions";
import { fold, lineEndingOf } from "../vault/text";
import { fieldOf, textOf, textsOf } from "../vault/values";
import { hasType, ofType, referredTo, type Campaign } from "./campaign";

export const GM = "GM";
export const IGNORED = "ignore";

/** Someone at the table. */
export interface Player {
  /** A first name or a handle. */
  handle: string;
  /** The name of their character, or GM, or IGNORED. */
  character: string;
}

export function isGm(name: string): boolean {
  return /^(the )?(gm|dm|game ?master|dungeon master|keeper)$/i.test(name.trim());
}

function playersTable(text: string): ReturnType<typeof findTables>[number] | undefined {
  return findTables(text).find(({ header }) => header.length >= 2);
}

/** The rows of `_meta/players.md`. */
export const listedPlayers = memo((campaign: Campaign): Player[] => {
  const rows = playersTable(campaign.vault.notes.get(PLAYERS_PATH)?.text ?? "")?.rows ?? [];
  return rows.flatMap(([handle = "", cell = ""]) => {
    const pc = referredTo(campaign, cell, PLAYERS_PATH).find((entity) => hasType(campaign, entity, "pc"));
    const character = pc?.name ?? (isGm(cell) ? GM : /^ignored?$/i.test(cell) ? IGNORED : (textOf(cell) ?? ""));
    return handle ? [{ handle: unescapeMarkdown(handle), character }] : [];
  });
});

/** Those listed, and those that the GM's own notes name in a `player` or `gm` property. */
export const playersOf = memo((campaign: Campaign): Player[] => {
  const inNotes = (type: string, keys: string[], character?: string): Player[] =>
    ofType(campaign, type).flatMap(({ note, name }) =>
      textsOf(fieldOf(note.data, ...keys)).map((handle) => ({
        handle: textOf(handle) ?? handle,
        character: character ?? name,
      })),
    );
  const all = [
    ...listedPlayers(campaign),
    ...inNotes("pc", ["player", "player_name", "played_by"]),
    ...["session", "campaign"].flatMap((type) => inNotes(type, ["gm", "dm"], GM)),
  ].filter(
    ({ handle }) => !isGm(handle) && !/^(none|unknown|tbd|npc|me|user|player|n\/a|true|false|\W*)$/i.test(handle),
  );
  return all.filter((player, i) => all.findIndex(({ handle }) => fold(handle) === fold(player.handle)) === i);
});

/** The text of `_meta/players.md` with rows added, or their character replaced. The cells are Markdown. */
export function withPlayerRows(text: string, rows: readonly (readonly [handle: string, character: string])[]): string {
  let edited = playersTable(text) ? text : appendBlock(text, toTable(["Player", "Character"], []));
  const eol = lineEndingOf(text);
  for (const row of rows) {
    const table = playersTable(edited);
    if (!table) continue;
    const lines = edited
      .slice(table.start, table.end)
      .replace(/\r?\n$/, "")
      .split(/\r?\n/);
    const index = table.rows.findIndex(([handle = ""]) => fold(handle) === fold(row[0]));
    lines[index === -1 ? lines.length : index + 2] = toTable(row, []).split("\n")[0] ?? "";
    edited = edited.slice(0, table.start) + lines.join(eol) + eol + edited.slice(table.end);
  }
  return edited;
}
