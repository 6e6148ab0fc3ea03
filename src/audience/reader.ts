/**
 * Whom a view is for. One character's player would be a third kind, `{ kind: "player", pc }`: `audienceFor` and
 * `viewFor` are the two places that would then have to answer for it.
 */
export type Reader = TheTable | TheGm;

/** All the players together, and so anyone who has the site's address. */
export const TABLE = { kind: "table" } as const;
export const GM = { kind: "gm" } as const;

export type TheTable = typeof TABLE;
export type TheGm = typeof GM;
