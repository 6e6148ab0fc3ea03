// The statistics in which one character alone leads the party. A distinction may rest on nothing else.
import { addTo, memo } from "../../basics/collections";
import type { CharacterStats } from "../../campaign/stats/stats";
import { numberOf } from "../../vault/values";
import type { Page, View } from "../view";

export interface Lead {
  statistic: string;
  /** Such as "most kills". */
  meaning: string;
  value: number;
}

interface Statistic {
  /** The plain writer's title for whoever leads in it. */
  honour: string;
  meaning: string;
  read: (stats: CharacterStats, page: Page | undefined) => number | null | undefined;
  lowest?: boolean;
}

/** With fewer rolls than this, a mean says nothing about the dice. */
const FEWEST_D20S = 10;
const mean: Statistic["read"] = ({ d20 }) => (d20.kept >= FEWEST_D20S ? d20.mean : null);

function onSheet(field: string, honour: string, name: string): Statistic {
  return { honour, meaning: `highest ${name}`, read: (_, page) => numberOf(page?.facts[field]?.[0]?.text) };
}

/** They are in order of interest, and the plain writer takes the first that a character leads in. */
export const STATISTICS: Record<string, Statistic> = {
  kills: { honour: "The deadliest", meaning: "most kills", read: ({ kills }) => kills },
  heaviest_blow: { honour: "The hardest hitter", meaning: "heaviest blow", read: ({ heaviestBlow }) => heaviestBlow },
  crits: { honour: "Darling of the dice", meaning: "most natural twenties", read: ({ d20 }) => d20.crits },
  kill_xp: { honour: "Hunter of big game", meaning: "most XP from kills", read: ({ killXp }) => killXp },
  fumbles: { honour: "Plaything of the dice", meaning: "most natural ones", read: ({ d20 }) => d20.fumbles },
  best_mean: { honour: "The luckiest", meaning: "highest average d20", read: mean },
  worst_mean: { honour: "The unluckiest", meaning: "lowest average d20", read: mean, lowest: true },
  rolls: { honour: "The busiest hands", meaning: "most rolls", read: ({ rolls }) => rolls },
  methods: { honour: "The most inventive", meaning: "most ways of killing", read: ({ methods }) => methods.length },
  load: { honour: "Bearer of burdens", meaning: "heaviest pack", read: ({ load }) => load },
  ac: onSheet("ac", "The hardest to hit", "armour class"),
  hp: onSheet("hp", "The hardest to fell", "hit points"),
  str: onSheet("str", "The strongest", "Strength"),
  dex: onSheet("dex", "The nimblest", "Dexterity"),
  con: onSheet("con", "The hardiest", "Constitution"),
  int: onSheet("int", "The cleverest", "Intelligence"),
  wis: onSheet("wis", "The wisest", "Wisdom"),
  cha: onSheet("cha", "The most winning", "Charisma"),
};

/** The statistics that each character leads in, by the id of their page. */
export const leadsOf = memo((view: View): Map<string, Lead[]> => {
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
