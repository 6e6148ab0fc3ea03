// Who plays whom, as the GM says it with `--player` or in answer to a question.
import { UserError } from "../../basics/errors";
import DEFAULT_NOTE from "../../conventions/schema/defaults/players.md?raw";
import { PLAYERS_PATH } from "../../conventions/schema/setup";
import type { Draft } from "../../vault/draft";
import { withPlayerRows, type Player } from "./players";

export type Mapping = Pick<Player, "handle" | "character">;

export function readMapping(mapping: string): Mapping {
  const [, handle, character] = /^\s*(\S.*?)\s*=\s*([^=]*[^=\s])\s*$/.exec(mapping) ?? [];
  if (!handle || !character) throw new UserError(`The player "${mapping}" must have the form "HANDLE=Character".`);
  return { handle, character };
}

export const isIgnore = (character: string): boolean => /^ignored?$/i.test(character);

/** Writes rows into the list of players. The cells are Markdown. */
export function setPlayerRows(draft: Draft, rows: readonly (readonly [handle: string, character: string])[]): void {
  if (rows.length === 0) return;
  if (!draft.exists(PLAYERS_PATH)) draft.create(PLAYERS_PATH, DEFAULT_NOTE);
  draft.edit(PLAYERS_PATH, (text) => withPlayerRows(text, rows));
}
