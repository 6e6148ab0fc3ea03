// The statistics in which one character alone leads the party. A distinction may rest on nothing else.
import { addTo, memo } from "../vault/collections";
import { numberOf } from "../vault/values";
import type { CharacterStats } from "./stats/stats";
import type { Page, PlayerView } from "./view/player-view";

export interface Lead {
  statistic: string;
  /** Such as "most kills". */
  meaning: string;
  value: number;
}

interface Statistic {
  meaning: string;
  read: (stats: CharacterStats, page: Page | undefined) => number | null | undefined;
  lowest?: boolean;
}

/** With fewer, a mean says nothing about the dice. */
const FEWEST_D20S = 10;
const mean: Statistic["read"] = ({ d20 }) => (d20.kept >= FEWEST_D20S ? d20.mean : null);

function onSheet(field: string, name: string): Statistic {
  return { meaning: `highest ${name}`, read: (_, page) => numberOf(page?.facts[field]?.[0]?.text) };
}

/** The most telling first. */
export const STATISTICS: Record<string, Statistic> = {
  kills: { meaning: "most kills", read: ({ kills }) => kills },
  heaviest_blow: { meaning: "heaviest blow", read: ({ heaviestBlow }) => heaviestBlow },
  crits: { meaning: "most natural twenties", read: ({ d20 }) => d20.crits },
  kill_xp: { meaning: "most XP from kills", read: ({ killXp }) => killXp },
  fumbles: { meaning: "most natural ones", read: ({ d20 }) => d20.fumbles },
  best_mean: { meaning: "highest average d20", read: mean },
  worst_mean: { meaning: "lowest average d20", read: mean, lowest: true },
  rolls: { meaning: "most rolls", read: ({ rolls }) => rolls },
  methods: { meaning: "most ways of killing", read: ({ methods }) => methods.length },
  load: { meaning: "heaviest pack", read: ({ load }) => load },
  ac: onSheet("ac", "armour class"),
  hp: onSheet("hp", "hit points"),
  str: onSheet("str", "Strength"),
  dex: onSheet("dex", "Dexterity"),
  con: onSheet("con", "Constitution"),
  int: onSheet("int", "Intelligence"),
  wis: onSheet("wis", "Wisdom"),
  cha: onSheet("cha", "Charisma"),
};

/** By the character's id. */
export const leadsOf = memo((view: PlayerView): Map<string, Lead[]> => {
  const party = new Set(view.party.map(({ id }) => id));
  const members = view.stats.characters.filter(({ id }) => party.has(id));
  const leads = new Map<string, Lead[]>();
  for (const [statistic, { meaning, read, lowest }] of Object.entries(STATISTICS)) {
    const known = members.flatMap((stats) => {
      const value = read(stats, view.pages.get(stats.id));
      return typeof value === "number" ? [{ id: stats.id, value }] : [];
    });
    const [first, second] = known.sort((a, b) => (lowest ? a.value - b.value : b.value - a.value));
    if (first && second && first.value > 0 && first.value !== second.value)
      addTo(leads, first.id, { statistic, meaning, value: first.value });
  }
  return leads;
});
