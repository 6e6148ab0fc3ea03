// Reads what the table did out of notes. Statistics come from here alone, so hand-written notes count like any other.
import { unique } from "../../basics/collections";
import { readRealDate } from "../../conventions/real-dates";
import { sessionStamp } from "../../conventions/session-number";
import { asLink } from "../../markdown/links";
import { unescapeMarkdown } from "../../markdown/writing";
import { wordsOf } from "../../text/fold";
import { compareText } from "../../text/strings";
import { fieldOf, flagOf, numberOf, textOf } from "../../vault/values";
import { currentOfType, hasType, referredTo, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { pcMeant } from "../people/party";
import { GM, isGm, playersOf } from "../people/players";
import { sessionOf, sessionOnOrBefore, sessionsOf, type Session } from "../sessions/sessions";
import { creatureFacts, type CreatureFacts } from "./bestiary";
import { readDice, type Die } from "./dice-cell";
import { createRowReader, rowsIn, type Row } from "./rows";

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
  /** Whether its total is damage. */
  isDamage?: boolean;
}

export interface Award {
  title: string;
  kind?: string;
  /** The XP that each PC gets. */
  xp: number;
  session?: number;
  date?: string;
}

export interface PackItem {
  name: string;
  count: number;
  /** The weight of a single one. */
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

/** What of the vault a reader may know.  */
export interface NoteFilter {
  sees: (entity: Entity) => boolean;
  /** The note's text, less what the reader may not see. */
  text: (entity: Entity) => string;
  /** Makes a value fit to show. */
  clean: (text: string) => string;
}

export const UNFILTERED: NoteFilter = { sees: () => true, text: ({ note }) => note.text, clean: (text) => text };

/** Whether XP, challenge ratings and the SRD's creatures mean anything in this game. */
export function usesXp({ config }: Campaign): boolean {
  return /^(dnd|d ?& ?d|5e|srd|dungeons)(?!.*\b[1-4](\.5)?e?\b)(?![1-4])/i.test(config.system);
}

/** The part of the vault that the filter lets through. */
interface Reader {
  campaign: Campaign;
  filter: NoteFilter;
  seen: (type: string) => Entity[];
  shown: (value: unknown) => string | undefined;
  /** The played sessions that the reader may know. */
  sessions: Session[];
  pcs: Entity[];
}

function createReader(campaign: Campaign, filter: NoteFilter): Reader {
  const seen = (type: string): Entity[] =>
    currentOfType(campaign, type).filter((entity) => filter.sees(entity) && !entity.note.problem?.isMerge);
  return {
    campaign,
    filter,
    seen,
    shown: (value) => filter.clean(unescapeMarkdown(textOf(value) ?? "")) || undefined,
    sessions: sessionsOf(campaign).filter(({ played, entity }) => played && filter.sees(entity)),
    pcs: seen("pc").filter(({ note }) => !flagOf(fieldOf(note.data, "pregen"))),
  };
}

function characterId({ campaign, pcs }: Reader, value: unknown, from: string): string | undefined {
  const name = textOf(value) ?? "";
  const player = playersOf(campaign).find(({ handle }) => wordsOf(handle) === wordsOf(name));
  const pc = pcMeant(campaign, value, from) ?? player?.pc;
  if (pc) return pcs.includes(pc) ? pc.path : undefined;
  return isGm(name) || player?.character === GM ? GM : undefined;
}

function sessionNumber({ campaign, filter, sessions }: Reader, entity: Entity, date?: string): number | undefined {
  const session = sessionOf(campaign, entity) ?? (date ? sessionOnOrBefore(sessions, date) : undefined);
  return session?.played && session.aside === undefined && filter.sees(session.entity) ? session.number : undefined;
}

const killerOf = ({ note }: Entity): unknown => fieldOf(note.data, "killer", "killed_by", "character", "pc");
const rollerOf = ({ heading, cell }: Row): string => cell("who", "character", "player") ?? heading;

function readKill(reader: Reader, entity: Entity): Kill[] {
  const { campaign, filter, shown } = reader;
  const { data } = entity.note;
  const by = characterId(reader, killerOf(entity), entity.path);
  const count = numberOf(fieldOf(data, "count")) ?? 1;
  if (!by || count <= 0) return [];
  const victim = fieldOf(data, "creature", "victim");
  const [found] = referredTo(campaign, victim, entity.path);
  const note = found && filter.sees(found) ? found : undefined;
  // A rules reference holds no secret of the story, so its figures serve though players get no page for it.
  const rated = found?.type === "reference" ? found : note;
  const creature = shown(asLink(victim)?.label ? victim : (note?.name ?? victim));
  const facts = usesXp(campaign) ? creatureFacts(rated?.name ?? creature ?? "", rated?.note.data) : {};
  const kind = facts.kind ?? fieldOf(note?.note.data ?? {}, "creature_type");
  const date = readRealDate(fieldOf(data, "date"));
  return [
    {
      ...facts,
      kind: note && hasType(campaign, note, "character") ? undefined : shown(kind),
      id: entity.path,
      by,
      creature,
      creatureId: note?.path,
      method: shown(fieldOf(data, "method")),
      session: sessionNumber(reader, entity, date),
      date,
      count,
    },
  ];
}

/** In another game the dice do not tell a blow from a check, so only a roll that is called damage is one. */
function isDamage(dice: Die[], label: string, diceTell: boolean): boolean {
  if (dice.some(({ sides }) => sides === 20 || sides === 100)) return false;
  return (diceTell && dice.length > 0) || /\b(damage|dmg)\b/i.test(label);
}

function readRolls(reader: Reader, entity: Entity, rows: Row[]): Roll[] {
  const session = sessionNumber(reader, entity, readRealDate(fieldOf(entity.note.data, "date")));
  const diceTell = usesXp(reader.campaign);
  const rollers = new Map<string, string | undefined>();
  return rows.flatMap((row) => {
    const [{ cell }, who] = [row, rollerOf(row)];
    if (!rollers.has(who)) rollers.set(who, characterId(reader, who, entity.path));
    const by = rollers.get(who);
    const [label, faces, total] = [cell("roll", "kind"), cell("dice"), numberOf(cell("total"))];
    const dice = readDice(faces ?? `d20: ${cell("d20", "natural") ?? ""}`);
    const isEmpty = dice.length === 0 && total === undefined && !label && !cell("id");
    return by && !isEmpty ? { by, session, dice, total, isDamage: isDamage(dice, label ?? "", diceTell) } : [];
  });
}

/** In the order in which they were given. One for a session that the reader may not know is left out. */
function readAwards({ campaign, filter, seen, shown, sessions }: Reader): Award[] {
  const known = new Map(sessions.map(({ number, date }) => [number, date]));
  const unknown = new Set(sessionsOf(campaign).flatMap(({ number }) => (known.has(number) ? [] : number)));
  const newRowsIn = createRowReader();
  const rows = seen("experience").flatMap((entity) => newRowsIn(filter.text(entity)));
  const awards = rows.flatMap(({ cell }): Award[] => {
    const xp = numberOf(cell("xp", "xp each")?.replace(/[, ]|xp/gi, ""));
    const date = readRealDate(cell("date"));
    const session = sessionStamp(cell("session")) ?? (date ? sessionOnOrBefore(sessions, date)?.number : undefined);
    const title = shown(cell("award", "title")) ?? "";
    if (xp === undefined || unknown.has(session ?? NaN) || /^\W*total\W*$/i.test(title)) return [];
    return [{ title, kind: shown(cell("kind", "type")), xp, session, date }];
  });
  const dateOf = ({ date, session }: Award): string | undefined => date ?? known.get(session ?? NaN);
  if (awards.every(dateOf)) return awards.sort((a, b) => compareText(dateOf(a) ?? "", dateOf(b) ?? ""));
  return awards.sort((a, b) => (a.session ?? 0) - (b.session ?? 0));
}

/** An item that both the GM's table and an ingested one list is carried once. */
function readPack({ filter, shown }: Reader, pc: Entity): PackItem[] {
  const rows = rowsIn(filter.text(pc)).filter(({ heading }) => /^\W*pack\W*$/i.test(heading));
  const firstTables = new Map([...rows].reverse().map(({ cell, table }) => [wordsOf(cell("item") ?? ""), table]));
  return rows.flatMap(({ cell, table }): PackItem[] => {
    const name = shown(cell("item"));
    if (!name || firstTables.get(wordsOf(cell("item") ?? "")) !== table) return [];
    const weight = numberOf(cell("weight")?.replace(/lbs?\.?$/, ""));
    const count = numberOf(cell("count", "qty", "quantity")) ?? 1;
    return [{ name, count, weight, category: shown(cell("category")), rarity: shown(cell("rarity")) }];
  });
}

export function readRecords(campaign: Campaign, filter: NoteFilter = UNFILTERED): Records {
  const reader = createReader(campaign, filter);
  const { seen, shown, sessions, pcs } = reader;
  const newRowsIn = createRowReader();
  return {
    sessions: unique(sessions.map(({ number }) => number)),
    characters: pcs.map(({ path, name, note }) => ({
      id: path,
      name: filter.clean(name),
      class: shown(fieldOf(note.data, "class")),
      level: numberOf(fieldOf(note.data, "level")),
    })),
    kills: seen("kill").flatMap((entity) => readKill(reader, entity)),
    rolls: seen("rolls").flatMap((entity) => readRolls(reader, entity, newRowsIn(filter.text(entity)))),
    awards: readAwards(reader),
    packs: new Map(pcs.map((pc) => [pc.path, readPack(reader, pc)])),
    usesXp: usesXp(campaign),
  };
}

/** The names in notes of kills and of rolls that are no character's, so that what they did is not counted. */
export function uncountedNames(campaign: Campaign): { entity: Entity; name: string }[] {
  const reader = createReader(campaign, UNFILTERED);
  return [
    ...reader.seen("kill").map((entity) => ({ entity, name: textOf(killerOf(entity)) ?? "" })),
    ...reader
      .seen("rolls")
      .flatMap((entity) => unique(rowsIn(entity.note.text).map(rollerOf)).map((name) => ({ entity, name }))),
  ].filter(({ entity, name }) => name !== "" && !characterId(reader, name, entity.path));
}
