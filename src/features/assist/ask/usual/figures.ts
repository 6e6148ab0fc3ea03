import type { CharacterStats } from "../../../../campaign/stats/stats";
import { count, listed } from "../../../../text/phrasing";
import { topicsCalled } from "./asked";
import { NAME, whole, type UsualQuestion } from "./question";

interface Figure {
  words: string;
  noun: string;
  of: (character: CharacterStats) => number;
}

const FIGURES: Figure[] = [
  { words: "kills|killed|killer", noun: "kill", of: ({ kills }) => kills },
  {
    words: "crits|criticals|critical hits|nat(?:ural)? (?:20s|twenties)",
    noun: "natural 20",
    of: ({ d20 }) => d20.crits,
  },
  { words: "fumbles|nat(?:ural)? (?:1s|ones)", noun: "natural 1", of: ({ d20 }) => d20.fumbles },
  { words: "rolls", noun: "roll", of: ({ rolls }) => rolls },
];
const FIGURE = `(?<figure>${FIGURES.map(({ words }) => words).join("|")})`;
const WHO = "(?:who|which (?:pc|character|player))(?: is| has| had| got| made| rolled| rolls){0,2}";

const figureCalled = (typed = ""): Figure => FIGURES.find(({ words }) => whole(words)[0]?.test(typed)) as Figure;

export const whoHasMost: UsualQuestion = {
  patterns: whole(`(?:${WHO} )?(?:the )?most ${FIGURE}`, `${WHO} ${FIGURE} (?:the )?most`, `top ${FIGURE}`),
  answer(known, { figure }) {
    const { noun, of } = figureCalled(figure);
    const party = known.stats().characters.filter(({ id }) => known.topics.some(({ path }) => path === id));
    const most = Math.max(0, ...party.map(of));
    if (most === 0) return { answer: `No ${noun} is on record.`, sources: [] };
    const leaders = party.filter((character) => of(character) === most).map(({ name }) => name);
    return {
      answer: `${listed(leaders)}, with ${count(most, noun)}${leaders.length > 1 ? " each" : ""}.`,
      sources: [],
    };
  },
};

export const howMany: UsualQuestion = {
  patterns: whole(
    `how many ${FIGURE} (?:does|did|has|for) ${NAME}(?: have| get| got| roll| rolled| made)?`,
    `${NAME} ${FIGURE}`,
  ),
  answer(known, { figure, name = "" }) {
    const { noun, of } = figureCalled(figure);
    const paths = topicsCalled(known, name).map(({ path }) => path);
    const { characters } = known.stats();
    const character = characters.find(({ id }) => paths.includes(id));
    // At a table that keeps no count, a nought would be a wrong number.
    if (!character || !characters.some(of)) return undefined;
    return { answer: `${character.name} has ${count(of(character), noun)} on record.`, sources: [] };
  },
};
