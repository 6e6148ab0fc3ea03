// Reads what the table did out of notes. Statistics come from here alone, so hand-written notes count like any other.
import { asLink } from "../../vault/links";
import { findTables, unescapeMarkdown, type Table } from "../../vault/markdown";
import { fieldOf, numberOf, textOf } from "../../vault/values";
import { hasType, ofType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { GM, isGm } from "../players";
import { readRealDate } from "../real-dates";
import { sessionStamp } from "../session-number";
import { playedSessions, sessionOf, sessionOnOrBefore } from "../sessions";
import { creatureFacts, type CreatureFacts } from "./bestiary";
import { readDice, type Die } from "./dice-cell";

export interface Character {
  /** Its note's path, or GM. */
  id: string;
  name: string;
  class?: string;
  level?: number;
}

export interface Kill extends CreatureFacts {
  /** Its note's path. */
  id: string;
  /** A character's id. */
  by: string;
  creature?: string;
  /** The path of the creature's note. */
  creatureId?: string;
  method?: string;
  session?: number;
  date?: string;
  count: number;
}

export interface Roll {
  by: string;
  session?: number;
  dice: Die[];
  total?: number;
}

export interface Award {
  title: string;
  kind?: string;
  /** For each PC. */
  xp: number;
  session?: number;
  date?: string;
}

export interface PackItem {
  name: string;
  count: number;
  /** Of one. */
  weight?: number;
  category?: string;
  rarity?: string;
}

export interface Records {
  /** The numbers of the played sessions. */
  sessions: number[];
  characters: Character[];
  kills: Kill[];
  rolls: Roll[];
  awards: Award[];
  /** By character id. */
  packs: Map<string, PackItem[]>;
  /** Whether XP and challenge ratings mean anything in this game. */
  usesXp: boolean;
}

/** What of the vault a reader may know. The GM's lens hides nothing. */
export interface Lens {
  sees: (entity: Entity) => boolean;
  /** The note's text, less what the reader may not see. */
  text: (entity: Entity) => string;
  /** Makes a value fit to show. */
  clean: (text: string) => string;
}

export const GM_LENS: Lens = { sees: () => true, text: ({ note }) => note.text, clean: (text) => text };

/** Reads a table's cells by the usual names of its columns. */
function column(table: Table, ...names: string[]): (row: string[]) => string | undefined {
  const index = table.header.findIndex((cell) => names.includes(cell));
  return (row) => row[index] || undefined;
}

/** The heading that a table stands under. */
function headingAbove(text: string, table: Table): string {
  const at = text.lastIndexOf("\n#", table.start);
  return at === -1
    ? ""
    : text
        .slice(at + 1, text.indexOf("\n", at + 1))
        .replace(/^#+\s*/, "")
        .trim();
}

export function readRecords(campaign: Campaign, lens: Lens = GM_LENS): Records {
  const seen = (type: string): Entity[] =>
    ofType(campaign, type).filter((entity) => entity.canon !== "SUPERSEDED" && lens.sees(entity));
  const sessions = playedSessions(campaign).filter(({ entity }) => lens.sees(entity));
  const usesXp = /^(dnd|d&d|5e|srd)/i.test(campaign.config.system);
  const pcs = seen("pc");
  const shown = (value: unknown): string | undefined => lens.clean(unescapeMarkdown(textOf(value) ?? "")) || undefined;

  const rollers = new Map<string, string | undefined>();
  function characterId(value: unknown, from: string): string | undefined {
    const key = JSON.stringify(value) ?? "";
    if (!rollers.has(key)) {
      const pc = referredTo(campaign, value, from).find((entity) => pcs.includes(entity));
      rollers.set(key, pc?.path ?? (isGm(textOf(value) ?? "") ? GM : undefined));
    }
    return rollers.get(key);
  }

  function sessionNumber(entity: Entity, date?: string): number | undefined {
    const session = sessionOf(campaign, entity) ?? (date ? sessionOnOrBefore(sessions, date) : undefined);
    return session?.played && lens.sees(session.entity) ? session.number : undefined;
  }

  const kills = seen("kill").flatMap((entity): Kill[] => {
    const { data } = entity.note;
    const by = characterId(fieldOf(data, "killer", "killed_by", "character", "pc"), entity.path);
    if (!by) return [];
    const victim = fieldOf(data, "creature", "victim");
    const note = referredTo(campaign, victim, entity.path).find((found) => lens.sees(found));
    const creature = shown(asLink(victim)?.label ? victim : (note?.name ?? victim));
    const facts = creatureFacts(note?.name ?? creature ?? "", note?.note.data);
    const date = readRealDate(fieldOf(data, "date"));
    return [
      {
        ...(usesXp ? facts : {}),
        kind: note && !hasType(campaign, note, "creature") ? undefined : shown(facts.kind),
        id: entity.path,
        by,
        creature,
        creatureId: note?.path,
        method: shown(fieldOf(data, "method")),
        session: sessionNumber(entity, date),
        date,
        count: numberOf(fieldOf(data, "count")) ?? 1,
      },
    ];
  });

  const rolls: Roll[] = [];
  for (const entity of seen("rolls")) {
    const text = lens.text(entity);
    const session = sessionNumber(entity);
    for (const table of findTables(text)) {
      const [who, dice, total] = [column(table, "who", "character"), column(table, "dice"), column(table, "total")];
      const owner = characterId(headingAbove(text, table), entity.path);
      for (const row of table.rows) {
        const by = who(row) ? characterId(who(row), entity.path) : owner;
        if (by) rolls.push({ by, session, dice: readDice(dice(row) ?? ""), total: numberOf(total(row)) });
      }
    }
  }

  const awards = seen("experience").flatMap((entity) =>
    findTables(lens.text(entity)).flatMap((table) =>
      table.rows.flatMap((row): Award[] => {
        const cell = (...names: string[]): string | undefined => column(table, ...names)(row);
        const xp = numberOf(cell("xp", "xp each"));
        const award = { title: shown(cell("award", "title")) ?? "", kind: shown(cell("kind", "type")) };
        return xp === undefined
          ? []
          : [{ ...award, xp, session: sessionStamp(cell("session")), date: readRealDate(cell("date")) }];
      }),
    ),
  );

  function packOf(pc: Entity): PackItem[] {
    const text = lens.text(pc);
    const tables = findTables(text).filter((table) => /^\W*pack\W*$/i.test(headingAbove(text, table)));
    return tables.flatMap((table) =>
      table.rows.flatMap((row): PackItem[] => {
        const cell = (name: string): string | undefined => column(table, name)(row);
        const name = shown(cell("item"));
        const details = {
          weight: numberOf(cell("weight")),
          category: shown(cell("category")),
          rarity: shown(cell("rarity")),
        };
        return name ? [{ name, count: numberOf(cell("count")) ?? 1, ...details }] : [];
      }),
    );
  }

  return {
    sessions: [...new Set(sessions.map(({ number }) => number))],
    characters: pcs.map(({ path, name, note }) => ({
      id: path,
      name: lens.clean(name),
      class: shown(fieldOf(note.data, "class")),
      level: numberOf(fieldOf(note.data, "level")),
    })),
    kills,
    rolls,
    awards,
    packs: new Map(pcs.map((pc) => [pc.path, packOf(pc)])),
    usesXp,
  };
}
