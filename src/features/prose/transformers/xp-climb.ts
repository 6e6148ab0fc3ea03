import { SOURCE } from "../../../audience/prose/sources";
import { numbersIn } from "../../../text/numbers";
import type { Transformer } from "../transformer";
import prompt from "./xp-climb.md?raw";

interface Slice {
  /** For each character. */
  total_xp: number;
  level: number;
  next_level?: number;
  xp_to_next_level?: number;
  latest_awards: { title: string; kind?: string; xp: number }[];
}

export const xpClimb: Transformer<Slice> = {
  name: "xp-climb",
  prompt,
  fields: { xp_line: { longest: 200 } },
  subjects({ overview, stats: { experience } }) {
    if (!experience) return [];
    const { total, level, nextLevelXp, awards } = experience;
    const latest = awards.slice(-5).map(({ title, kind, xp }) => ({ title, kind, xp }));
    const ahead = nextLevelXp === null ? {} : { next_level: level + 1, xp_to_next_level: nextLevelXp - total };
    const slice = { total_xp: total, level, ...ahead, latest_awards: latest };
    return [{ page: overview, slice, sources: latest.map(({ title }) => SOURCE.award(title)), cast: [] }];
  },
  sourcesOf: ({ total_xp, level }, field, answer) => [
    numbersIn(String(answer[field])).length > 0 ? SOURCE.xp(total_xp) : SOURCE.level(level),
  ],
};
