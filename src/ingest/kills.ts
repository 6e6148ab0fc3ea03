import { named, type Campaign } from "../campaign/campaign";
import { playedSessions, sessionOnOrBefore } from "../campaign/sessions";
import { srdCreature } from "../campaign/stats/bestiary";
import { folderFor } from "../schema/schema";
import { folderOf, joinPath } from "../vault/paths";
import { hash, wordsOf } from "../vault/text";
import type { Filing } from "./filing";
import type { Table } from "./table";

export function fileCreatures(campaign: Campaign, filing: Filing, table: Table): void {
  for (const name of new Map(table.kills.map(({ creature }) => [wordsOf(creature), creature])).values()) {
    if (named(campaign, name).length > 0) continue;
    const facts = srdCreature(name);
    filing.file({
      id: `creature-${hash(wordsOf(name))}`,
      type: "creature",
      folder: folderFor(campaign.schema, "creature"),
      name,
      initial: {
        canon_status: facts ? "AUTHORITATIVE" : "STUB",
        creature_type: facts?.kind ?? null,
        cr: facts?.cr ?? null,
      },
      body: facts ? "" : "## Needs\n\n- A challenge rating in `cr`. Until it has one, killing it is worth no XP.",
    });
  }
}

export function fileKills(campaign: Campaign, filing: Filing, table: Table): void {
  const seen = new Map<string, number>();
  const link = (name: string): string => {
    const [entity] = named(campaign, name);
    return entity ? filing.link(entity.path) : name;
  };
  for (const { killer, date, creature, method } of table.kills) {
    // Two identical kills on one date are two kills.
    const key = hash([wordsOf(killer), date, wordsOf(creature)].join("|"));
    const nth = (seen.get(key) ?? 0) + 1;
    seen.set(key, nth);
    const session = date ? sessionOnOrBefore(playedSessions(campaign), date) : undefined;
    filing.file({
      id: `kill-${key}-${nth}`,
      type: "kill",
      folder: joinPath(session ? folderOf(session.entity.path) : "", folderFor(campaign.schema, "kill")),
      name: `${date ?? ""} ${killer} slays ${creature}${nth > 1 ? ` ${nth}` : ""}`.trim(),
      properties: {
        killer: link(killer),
        creature: link(creature),
        method,
        date,
        session: session && filing.link(session.entity.path),
      },
    });
  }
}
