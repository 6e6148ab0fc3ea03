/** Whom a view is for. */
export type Reader = TheTable | OnePlayer | TheGm;

/** All the players together, and so anyone who has the site's address. */
export const TABLE = { kind: "table" } as const;
export const GM = { kind: "gm" } as const;

export type TheTable = typeof TABLE;
export type TheGm = typeof GM;

/** The player of one character, who reads what the table does and the secrets that are theirs. */
export interface OnePlayer {
  kind: "player";
  /** The path of the character's note. */
  pc: string;
}

export function playerOf(pc: string): OnePlayer {
  return { kind: "player", pc };
}
