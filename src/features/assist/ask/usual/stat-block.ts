import { unique } from "../../../../basics/collections";
import { listed } from "../../../../text/phrasing";
import type { Source } from "../answer";
import { topicsCalled } from "./asked";
import type { Topic } from "./known";
import { NAME, whole, type UsualQuestion } from "./question";

const STATS: Record<string, string> = {
  AC: "ac|armou?r[ _]?class",
  HP: "(?:max[ _]?)?(?:hp|hit[ _]?points)",
  CR: "cr|challenge(?:[ _]?rating)?",
  Speed: "speed",
};
const STAT = `(?<stat>${Object.values(STATS).join("|")})`;
const WHAT = "(?:what (?:is|are) )?";
/** Not the first figure of a roll or a sum, as in "2d8" or "13 + PB". */
const FIGURE = String.raw`\d+(?:/\d+)?(?: ?(?:ft|feet|m)\b)?(?![\dd/]|,\d| ?(?:\+|plus))`;

/** As a property, in a stat block's code, as a bold label or in a table's row. */
function figureIn({ path, name, properties, body }: Topic, words: string): { source: Source; value: string }[] {
  const written = new RegExp(`^[-*_>|" \\t]*(?:${words})(?:[*_:|=" \\t]|!!int)+(${FIGURE}).*`, "gim");
  const found = [...`${properties}\n${body}`.matchAll(written)];
  const [value, other] = unique(found.map(([, figure]) => figure));
  // A note with two values may hold several creatures.
  return found[0] && value && !other ? [{ source: { path, name, quote: found[0][0].trim() }, value }] : [];
}

export const statOfCreature: UsualQuestion = {
  patterns: whole(
    `${WHAT}(?:the )?${STAT}(?: of| for| on)? ${NAME}`,
    `(?:how many|how much|what) ${STAT} (?:does|do|has|is|on|for) ${NAME}(?: have| got)?`,
    `${WHAT}${NAME} ${STAT}`,
  ),
  answer(known, { name = "", stat = "" }) {
    const [label, words = ""] = Object.entries(STATS).find(([, one]) => whole(one)[0]?.test(stat)) ?? [];
    const called = topicsCalled(known, name);
    const [own = [], inRules = []] = [false, true].map((isRules) =>
      called.filter(({ isReference }) => isReference === isRules).flatMap((topic) => figureIn(topic, words)),
    );
    const found = own.length > 0 ? own : inRules;
    const [value, other] = unique(found.map((one) => one.value));
    if (!value) return undefined;
    const sources = found.map(({ source }) => source);
    const each = found.map((one, i) => `${label} ${one.value} in source ${i + 1}`);
    return {
      answer: other ? `The notes differ: ${listed(each)}.` : `${sources[0]?.name}: ${label} ${value}.`,
      sources,
    };
  },
};
