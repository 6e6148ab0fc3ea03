import { readRecords } from "../../../../campaign/stats/records";
import { computeStats, type CharacterStats } from "../../../../campaign/stats/stats";
import { count, listed } from "../../../../text/phrasing";
import type { UsualQuestion } from "./question";

interface Figure {
  words: string;
  noun: string;
  of: (character: CharacterStats) => number;
}

const FIGURES: Figure[] = [
  { words: "kills|killed", noun: "kill", of: ({ kills }) => kills },
  {
    words: "crits|criticals|critical hits|nat(?:ural)? (?:20s|twenties)",
    noun: "natural 20",
    of: ({ d20 }) => d20.crits,
  },
  { words: "fumbles|nat(?:ural)? (?:1s|ones)", noun: "natural 1", of: ({ d20 }) => d20.fumbles },
  { words: "rolls", noun: "roll", of: ({ rolls }) => rolls },
];
const FIGURE = `(?<figure>${FIGURES.map(({ words }) => words).join("|")})`;
const WHO = "^(?:who|whos|which (?:pc|character|player))(?: has| had| got| made| rolled| rolls){0,2}";

export const whoHasMost: UsualQuestion = {
  patterns: [new RegExp(`${WHO} (?:the )?most ${FIGURE}(?: so far)?$`), new RegExp(`${WHO} ${FIGURE} (?:the )?most$`)],
  answer(campaign, { figure = "" }) {
    const { noun, of } = FIGURES.find(({ words }) => new RegExp(`^(?:${words})$`).test(figure)) as Figure;
    const party = computeStats(readRecords(campaign)).characters.filter(({ id }) => campaign.byPath.has(id));
    const most = Math.max(0, ...party.map(of));
    if (most === 0) return { answer: `No ${noun} is on record.`, sources: [] };
    const leaders = party.filter((character) => of(character) === most).map(({ name }) => name);
    return {
      answer: `${listed(leaders)}, with ${count(most, noun)}${leaders.length > 1 ? " each" : ""}.`,
      sources: [],
    };
  },
};
