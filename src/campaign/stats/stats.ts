import { groupBy, sum } from "../../basics/collections";
import { compareText } from "../../text/strings";
import { GM } from "../people/players";
import { diceStats, type DiceStats } from "./dice";
import type { Award, Kill, PackItem, Records, Roll } from "./records";

export interface Tally {
  name: string;
  count: number;
}

export interface SessionTotals extends DiceStats {
  session: number;
  kills: number;
  killXp: number | null;
}

export interface Totals extends DiceStats {
  kills: number;
  /** Null in a game without XP. */
  killXp: number | null;
  /** Null unless one method is used more than every other. */
  favouriteMethod: string | null;
  /** Each list has the most frequent first. */
  methods: Tally[];
  kindsSlain: Tally[];
  creaturesSlain: Tally[];
  bySession: Record<string, { rolls: number; kills: number }>;
  /** The rest of each session's figures, for the sessions with a roll or a kill. */
  inSessions: SessionTotals[];
}

export interface CharacterStats extends Totals {
  /** The PC note's path, or GM. */
  id: string;
  name: string;
  class: string | null;
  level: number | null;
  pack: PackItem[];
  /** The weight carried, of the items that have one. */
  load: number | null;
}

export interface Experience {
  total: number;
  /** The level that this much XP gives. */
  level: number;
  /** Where that level starts, and where the next does. */
  levelXp: number;
  nextLevelXp: number | null;
  awards: (Award & { total: number; level: number })[];
  byKind: Tally[];
}

export interface Stats {
  sessions: number;
  /** The PCs, then the GM if the GM has rolled. */
  characters: CharacterStats[];
  /** The PCs together. */
  party: Totals;
  experience: Experience | null;
}

// prettier-ignore
export const LEVEL_XP = [
  0, 300, 900, 2700, 6500, 14000, 23000, 34000, 48000, 64000, 85000, 100000, 120000, 140000, 165000, 195000, 225000,
  265000, 305000, 355000,
];

/** Rounds the sum, since fractions of kills and weights leave floating-point errors. */
function total(values: number[]): number {
  return Math.round(sum(values) * 100) / 100;
}

function tally<T>(
  items: readonly T[],
  nameOf: (item: T) => string | undefined,
  amountOf: (item: T) => number,
): Tally[] {
  const groups = groupBy(items.filter(nameOf), (item) => nameOf(item)?.toLowerCase());
  return [...groups.values()]
    .map((group) => ({ name: nameOf(group[0] as T) ?? "", count: total(group.map(amountOf)) }))
    .sort((a, b) => b.count - a.count || compareText(a.name, b.name));
}

function totalsOf({ sessions, usesXp }: Records, kills: Kill[], rolls: Roll[]): Totals {
  const killsBy = (nameOf: (kill: Kill) => string | undefined): Tally[] => tally(kills, nameOf, (kill) => kill.count);
  const counted = (some: Kill[] = []): number => total(some.map((kill) => kill.count));
  const [killsIn, rollsIn] = [groupBy(kills, (kill) => kill.session), groupBy(rolls, (roll) => roll.session)];
  const xpOf = (some: Kill[] = []): number | null =>
    usesXp ? total(some.map(({ xp = 0, count }) => xp * count)) : null;
  const inSession = (session: number): SessionTotals => ({
    session,
    ...diceStats(rollsIn.get(session) ?? []),
    kills: counted(killsIn.get(session)),
    killXp: xpOf(killsIn.get(session)),
  });
  const methods = killsBy((kill) => kill.method);
  return {
    ...diceStats(rolls),
    kills: counted(kills),
    killXp: xpOf(kills),
    favouriteMethod: methods[0] && methods[0].count !== methods[1]?.count ? methods[0].name : null,
    methods,
    kindsSlain: killsBy((kill) => kill.kind),
    creaturesSlain: killsBy((kill) => kill.creature),
    bySession: Object.fromEntries(
      sessions.map((n) => [n, { rolls: rollsIn.get(n)?.length ?? 0, kills: counted(killsIn.get(n)) }]),
    ),
    inSessions: sessions.filter((n) => rollsIn.has(n) || killsIn.has(n)).map(inSession),
  };
}

function experienceOf({ awards, usesXp }: Records): Experience | null {
  if (!usesXp || awards.length === 0) return null;
  const levelAt = (xp: number): number => Math.max(1, LEVEL_XP.findLastIndex((needed) => xp >= needed) + 1);
  let xp = 0;
  const climb = awards.map((award) => ({ ...award, total: (xp += award.xp), level: levelAt(xp) }));
  const level = levelAt(xp);
  const byKind = tally(
    awards,
    (award) => award.kind ?? "other",
    (award) => award.xp,
  );
  return {
    total: xp,
    level,
    levelXp: LEVEL_XP[level - 1] ?? 0,
    nextLevelXp: LEVEL_XP[level] ?? null,
    awards: climb,
    byKind,
  };
}

export function computeStats(records: Records): Stats {
  const [kills, rolls] = [groupBy(records.kills, (kill) => kill.by), groupBy(records.rolls, (roll) => roll.by)];
  const everyone = [...records.characters, ...(rolls.has(GM) ? [{ id: GM, name: GM }] : [])] as Records["characters"];
  const characters = everyone.map(({ id, name, ...sheet }): CharacterStats => {
    const pack = records.packs.get(id) ?? [];
    const weights = pack.flatMap(({ weight, count }) => (weight === undefined ? [] : [weight * count]));
    const totals = totalsOf(records, kills.get(id) ?? [], rolls.get(id) ?? []);
    return {
      id,
      name,
      class: sheet.class ?? null,
      level: sheet.level ?? null,
      ...totals,
      pack,
      load: weights.length > 0 ? total(weights) : null,
    };
  });
  const ofParty = ({ by }: { by: string }): boolean => by !== GM;
  return {
    sessions: records.sessions.length,
    characters,
    party: totalsOf(records, records.kills.filter(ofParty), records.rolls.filter(ofParty)),
    experience: experienceOf(records),
  };
}
